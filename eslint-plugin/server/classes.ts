// The models of this folder judge a Ruby class together with all that it inherits and mounts.
import { reachable, uniqueBy } from '../common/collections.js';
import { GEM_FILE } from '../graphql-ruby/gem.js';
import { kindOfClass, type ClassKind } from '../graphql-ruby/kinds.js';
import type { Member } from '../graphql-ruby/member.js';
import { instanceMethodOf } from '../graphql-ruby/members.js';
import { is, walk, type RubyNode, type RubyNodeOf } from '../parsers/ruby-nodes.js';
import type { RubyTree } from '../parsers/ruby-syntax.js';
import { lintedRubyOf } from '../project/ruby-servers/index.js';
import { indexedClassAt, type IndexedClass } from '../project/ruby-servers/indexed-classes.js';
import type { Method, RubyModule } from '../ruby/interpreter/values.js';
import type { Site } from '../ruby/sources/source-file.js';
import { argumentsOf, isOnSelf, literalOf, nameOf, type Call } from '../ruby/syntax.js';
import { perFile } from '../syntax/per-file.js';
import type { FileContext, Name, Range } from '../syntax/types.js';

export interface LintedClass extends IndexedClass {
  readonly tree: RubyTree;
  readonly node: RubyNodeOf<'ClassNode' | 'ModuleNode'>;
  readonly kind: ClassKind | undefined;
  /** The last part of its name, where the class is opened. */
  readonly name: Name;
}

const allClasses = perFile((context): LintedClass[] => {
  const linted = lintedRubyOf(context);
  const tree = linted?.file.content.tree;
  if (!tree) return [];
  return uniqueBy(linted.classes, ([, module]) => module).flatMap(([node]) => {
    const indexed = indexedClassAt(linted, node);
    if (!indexed || !(is(node, 'ClassNode') || is(node, 'ModuleNode'))) return [];
    const path = node.constantPath;
    const range = tree.rangeOf(is(path, 'ConstantPathNode') ? path.nameLoc : path.location);
    return {
      ...indexed,
      tree,
      node,
      kind: kindOfClass(indexed.module),
      name: { text: node.name, range },
    };
  });
});

/** The classes and modules of the linted file, if its text has the telltale. */
export function lintedClassesIn(context: FileContext, telltale = /^/): readonly LintedClass[] {
  return telltale.test(context.sourceCode.text) ? allClasses(context) : [];
}

/** Whether the code at `site` is in the body of this class, in the linted file. */
export function isInside(
  { file, node: { location } }: LintedClass,
  site: Site | undefined,
): boolean {
  const offset = site?.file === file ? site.node?.location.startOffset : undefined;
  return (
    offset !== undefined &&
    offset >= location.startOffset &&
    offset < location.startOffset + location.length
  );
}

export function siteOf({ scope, node }: Method): Site | undefined {
  return scope && { file: scope.file, node };
}

/** The call in this class that declares a member, itself or through a helper. */
export function declarationOf(owner: LintedClass, member: Member): Call | undefined {
  const spellsName = ({ node }: Site): boolean =>
    is(node, 'CallNode') &&
    argumentsOf(node).positional.some((each) => literalOf(each) === member.rubyName);
  const inside = [member.site, member.origin].filter((site): site is Site => isInside(owner, site));
  const node = (inside.find(spellsName) ?? inside.at(-1))?.node;
  return is(node, 'CallNode') ? node : undefined;
}

/** Where to report on a member: its name, or else the call that declares it. */
export function rangeOfMember(owner: LintedClass, member: Member): Range | undefined {
  const call = declarationOf(owner, member);
  const written =
    call && argumentsOf(call).positional.find((each) => literalOf(each) === member.rubyName);
  return (
    call &&
    (nameOf(owner.tree, written)?.range ?? owner.tree.rangeOf(call.messageLoc ?? call.location))
  );
}

/** The instance method that answers to `name`, if the project wrote it. */
export function projectMethodOf(module: RubyModule, name: string): Method | undefined {
  const method = instanceMethodOf(module, name);
  return method?.scope?.file === GEM_FILE ? undefined : method;
}

/** Whether graphql-ruby's own way to call a resolver is replaced, so that its methods may get anything. */
export function replacesCalling(resolver: RubyModule): boolean {
  return ['resolve_with_support', 'call_resolve', 'load_arguments'].some((name) =>
    instanceMethodOf(resolver, name),
  );
}

/** Whether it serves only as a superclass: others inherit from it, and no field uses it. */
export function isAbstractResolver({ index }: LintedClass, resolver: RubyModule): boolean {
  return index.descendantsOf(resolver).length > 0 && index.mountsOf(resolver).length === 0;
}

export function sourceOf({ scope, node }: Method): string {
  const tree = scope?.file.content.tree;
  return tree && node ? tree.text.slice(...tree.rangeOf(node.location)) : '';
}

/** The calls without a receiver at or under `root`. */
export function selfCallsUnder(root: RubyNode | null | undefined): Call[] {
  const calls: Call[] = [];
  walk(root ?? null, true, (node) => {
    if (is(node, 'CallNode') && isOnSelf(node)) calls.push(node);
    return true;
  });
  return calls;
}

/** These methods of a class, and the others of the project that they call, at any depth. */
export function methodsReachedFrom(module: RubyModule, names: readonly string[]): Set<Method> {
  const named = (all: readonly string[]): Method[] =>
    all.flatMap((name) => projectMethodOf(module, name) ?? []);
  return reachable(named(names), ({ node }) => named(selfCallsUnder(node).map(({ name }) => name)));
}
