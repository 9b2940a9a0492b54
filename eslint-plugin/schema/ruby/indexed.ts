// What the index of the whole server knows about a class of the linted file.
import { is, type RubyNode } from '../../parsers/ruby-nodes.js';
import type { Machine, RubyModule } from '../../project/ruby-index/evaluation/values.js';
import { hasUnknownSuperclass, kindOfClass } from '../../project/ruby-index/graphql/kinds.js';
import type { Member } from '../../project/ruby-index/graphql/member.js';
import { ownMembersOf } from '../../project/ruby-index/graphql/members.js';
import { ownSettingsOf } from '../../project/ruby-index/graphql/settings.js';
import type { LintedRuby } from '../../project/ruby-index/index.js';
import type { RubyIndex } from '../../project/ruby-index/ruby-index.js';
import type { SourceFile } from '../../project/ruby-index/sources/source-file.js';
import { constantPathOf } from '../../ruby/syntax.js';
import { groupBy } from '../../syntax/collections.js';
import type { TypeKind } from '../model.js';

export interface IndexedClass {
  readonly index: RubyIndex;
  readonly machine: Machine;
  readonly file: SourceFile;
  readonly module: RubyModule;
  /** Whether all of its superclasses could be read. */
  readonly isRooted: boolean;
  /** The members that this call of `field`, `argument` or `value` declares: several, in a loop. */
  membersAt(call: RubyNode): readonly Member[];
}

const BASE_NAME = /(?:Base|Abstract)(?![a-z])|^Application(?:Object|Mutation|Resolver|Enum)/;

export const isBaseName = (name: string): boolean => BASE_NAME.test(name);

/** `BaseObject` or `Base::Object`. */
export function isBasePath(path: readonly string[]): boolean {
  return isBaseName(path.at(-1) ?? '') || path.at(-2) === 'Base';
}

/** `node` is a `class` or `module` statement of the linted file. */
export function indexedClassAt(
  linted: LintedRuby | undefined,
  node: RubyNode,
): IndexedClass | undefined {
  const module = linted?.classes.get(node);
  if (!linted || !module) return undefined;
  const { index, file } = linted;
  let members: Map<RubyNode, Member[]> | undefined;
  return {
    index,
    file,
    module,
    machine: index.machine,
    isRooted: !hasUnknownSuperclass(module),
    membersAt: (call) =>
      (members ??= groupBy(ownMembersOf(module), ({ site }) => site?.node)).get(call) ?? [],
  };
}

/** The kind that its ancestors give it. `guess` stands where they cannot be read. */
export function indexedKindOf(
  { module, isRooted }: IndexedClass,
  guess: TypeKind | undefined,
): TypeKind | undefined {
  const kind = kindOfClass(module);
  const isReopened = module.isClass && !module.superclass;
  if ((!isRooted && guess) || (!kind && (!module.isClass || isReopened))) return guess;
  if (kind === 'subscription') return 'resolver';
  return kind === 'schema' || kind === 'field' || kind === 'argument' ? undefined : kind;
}

/** Whether a base class, a hook or a helper names it, in place of graphql-ruby's default. */
export function assignsName({ machine, module }: IndexedClass): boolean {
  const isOverridden = (name: string): boolean => {
    const owner = machine.findMethod(module, name)?.owner;
    return !!owner && owner.name !== 'GraphQL::ClassMethods';
  };
  return (
    ownSettingsOf(module).has('graphql_name') ||
    ['graphql_name', 'default_graphql_name'].some(isOverridden)
  );
}

/** Whether all that may describe or name it was read. A base class does neither, so it may be missing. */
export function isFullyRead(module: RubyModule): boolean {
  return module.ancestors.every(({ gaps }) =>
    gaps.every(({ kind, site }) => {
      if (kind === 'member') return true;
      const parent =
        kind === 'superclass' && is(site?.node, 'ClassNode') ? site.node.superclass : undefined;
      return isBasePath(constantPathOf(parent));
    }),
  );
}
