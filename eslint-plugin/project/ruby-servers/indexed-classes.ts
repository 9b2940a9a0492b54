// What the index of the whole server knows about a class of the linted file.
import { groupBy } from '../../common/collections.js';
import type { ClassIndex } from '../../graphql-ruby/class-index.js';
import { hasUnknownSuperclass, kindOfClass } from '../../graphql-ruby/kinds.js';
import type { Member } from '../../graphql-ruby/member.js';
import { ownMembersOf } from '../../graphql-ruby/members.js';
import { ownSettingsOf } from '../../graphql-ruby/settings.js';
import { is, type RubyNode } from '../../parsers/ruby-nodes.js';
import type { Interpreter, RubyModule } from '../../ruby/interpreter/values.js';
import type { SourceFile } from '../../ruby/sources/source-file.js';
import { constantPathOf } from '../../ruby/syntax.js';
import type { TypeKind } from '../../syntax/types.js';
import type { LintedRuby } from './index.js';

export interface IndexedClass {
  readonly index: ClassIndex;
  readonly interpreter: Interpreter;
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
    interpreter: index.interpreter,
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
export function assignsName({ interpreter, module }: IndexedClass): boolean {
  const isOverridden = (name: string): boolean => {
    const owner = interpreter.findMethod(module, name)?.owner;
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
