import { foldersUnderGraphQL, kindOf } from '../graphql-ruby/guessed-kinds.js';
import { is, walk, type RubyNode, type RubyNodeOf } from '../parsers/ruby-nodes.js';
import type { RubyTree } from '../parsers/ruby-syntax.js';
import { rubyTreeOf } from '../parsers/ruby.js';
import { lintedRubyOf } from '../project/ruby-servers/index.js';
import {
  indexedClassAt,
  indexedKindOf,
  type IndexedClass,
} from '../project/ruby-servers/indexed-classes.js';
import { bodiesIn, type Body } from '../ruby/bodies.js';
import { literalOf, unwrap, type Call } from '../ruby/syntax.js';
import { perFile } from '../syntax/per-file.js';
import type { FileContext, Name, Range, TypeKind } from '../syntax/types.js';

// The models of this folder read the code that runs during a request: the methods of Ruby classes.

export type Method = RubyNodeOf<'DefNode'>;

const CHANGES = /^(?:\[\]=|<<|push|concat|store|update|\w+!)$/;

export interface RubyClass {
  readonly tree: RubyTree;
  readonly body: Body;
  /** What it is to graphql-ruby, if anything. */
  readonly kind: TypeKind | undefined;
  readonly indexed: IndexedClass | undefined;
}

/** The linted file's tree, if it is Ruby and its text has the telltale. */
export function treeWith({ sourceCode }: FileContext, telltale: RegExp): RubyTree | undefined {
  return telltale.test(sourceCode.text) ? rubyTreeOf(sourceCode) : undefined;
}

const allClasses = perFile((context): RubyClass[] => {
  const tree = rubyTreeOf(context.sourceCode);
  if (!tree) return [];
  const folders = foldersUnderGraphQL(context.filename);
  const kinds = new Map<string, TypeKind | undefined>();
  return bodiesIn(tree).map((body) => {
    const indexed = indexedClassAt(lintedRubyOf(context), body.node);
    const guess = kindOf(body, folders, kinds);
    const kind = indexed ? indexedKindOf(indexed, guess) : guess;
    if (body.name && !body.isModule) kinds.set(body.name.text, kind);
    return { tree, body, kind, indexed };
  });
});

/** The classes and modules of the linted file, if its text has the telltale. */
export function classesWith(context: FileContext, telltale: RegExp): readonly RubyClass[] {
  return treeWith(context, telltale) ? allClasses(context) : [];
}

function isDefinition(node: RubyNode): boolean {
  return is(node, 'DefNode') || is(node, 'ClassNode') || is(node, 'ModuleNode');
}

/** The nodes at or under `root`, in source order, less those in the classes and methods that it defines. */
export function nodesUnder(root: RubyNode | null): RubyNode[] {
  const nodes: RubyNode[] = [];
  walk(root, true, (node) => {
    if (isDefinition(node) && node !== root) return undefined;
    nodes.push(node);
    return true;
  });
  return nodes;
}

export function callsUnder(root: RubyNode | null): Call[] {
  return nodesUnder(root).filter((node) => is(node, 'CallNode'));
}

/** Every call of the file. */
export function callsIn({ program }: RubyTree): Call[] {
  const calls: Call[] = [];
  walk(program, true, (node) => {
    if (is(node, 'CallNode')) calls.push(node);
    return true;
  });
  return calls;
}

/** The calls of `a.b.c`, from the last to the first. */
export function chainOf(node: RubyNode | null | undefined): Call[] {
  const calls: Call[] = [];
  for (let at = node && unwrap(node); is(at, 'CallNode'); at = at.receiver && unwrap(at.receiver)) {
    calls.push(at);
  }
  return calls;
}

/** The name of a variable, or of a method that is read like one: `context`, `@context`, `self.context`. */
export function plainNameOf(node: RubyNode | null | undefined): string | undefined {
  if (is(node, 'LocalVariableReadNode')) return node.name;
  if (is(node, 'InstanceVariableReadNode')) return node.name.slice(1);
  const isBare = is(node, 'CallNode') && (!node.receiver || is(node.receiver, 'SelfNode'));
  return isBare && !node.arguments_ ? node.name : undefined;
}

/** The key in `hash[:key]` or `hash.fetch(:key)`. */
export function keyReadBy(node: RubyNode | null | undefined): string | undefined {
  const isRead = is(node, 'CallNode') && /^(?:\[\]|fetch|dig|delete)$/.test(node.name);
  return isRead ? literalOf(node.arguments_?.arguments_[0]) : undefined;
}

export function textOf(tree: RubyTree, node: RubyNode): string {
  return tree.text.slice(...tree.rangeOf(node.location));
}

/** The method's name in a call. */
export function nameRangeOf(tree: RubyTree, call: Call): Range {
  return tree.rangeOf(call.messageLoc ?? call.location);
}

export function nameIn(tree: RubyTree, call: Call): Name {
  return { text: call.name, range: nameRangeOf(tree, call) };
}

/** The methods written as `def self.name`, or in `class << self`. */
export function classMethodsOf({ node: root, methods }: Body): Method[] {
  const found: Method[] = [];
  walk(root, true, (node) => {
    if (is(node, 'DefNode') && methods.get(node.name) !== node) found.push(node);
    return node !== root && isDefinition(node) ? undefined : true;
  });
  return found;
}

/**
 * Makes a lookup from a local variable to the expression that the method assigns to it. A variable
 * that is assigned twice, or changed in place, has no known value. Any other expression is its own.
 */
export function valuesOf(method: Method): (node: RubyNode) => RubyNode[] {
  const assigned = new Map<string, RubyNode[]>();
  for (const node of nodesUnder(method)) {
    if (is(node, 'LocalVariableWriteNode')) {
      assigned.set(node.name, assigned.has(node.name) ? [] : [node.value]);
    } else if (is(node, 'LocalVariableOperatorWriteNode')) {
      assigned.set(node.name, []);
    } else if (
      is(node, 'CallNode') &&
      is(node.receiver, 'LocalVariableReadNode') &&
      CHANGES.test(node.name)
    ) {
      assigned.set(node.receiver.name, []);
    }
  }
  return (node) => (is(node, 'LocalVariableReadNode') ? (assigned.get(node.name) ?? []) : [node]);
}

export function methodsNamed({ body }: RubyClass, pattern: RegExp): Method[] {
  return [...body.methods.values()].filter(({ name }) => pattern.test(name));
}
