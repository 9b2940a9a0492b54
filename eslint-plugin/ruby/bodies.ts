import { is, walk, type RubyNode, type RubyNodeOf } from '../parsers/ruby-nodes.js';
import type { RubyTree } from '../parsers/ruby-syntax.js';
import type { Name } from '../syntax/types.js';
import {
  argumentsOf,
  constantPathOf,
  firstParameterOf,
  isOnSelf,
  isVariable,
  type Call,
} from './syntax.js';

/** A class or a module, with what is said to it while it is defined. */
export interface Body {
  /** Absent for `Class.new`. */
  readonly name: Name | undefined;
  readonly node: RubyNode;
  readonly isModule: boolean;
  /** The parts of the superclass's name. */
  readonly superclass: readonly string[];
  /** The modules that it stands in, outermost first. */
  readonly namespace: readonly string[];
  readonly calls: Call[];
  /** Those of `calls` to which `with_options` adds keywords. */
  readonly withOptions: Set<Call>;
  readonly methods: Map<string, RubyNodeOf<'DefNode'>>;
  readonly classMethods: Set<string>;
}

interface Place {
  readonly body?: Body;
  readonly namespace: readonly string[];
  /** Inside `class << self` or `class_methods do`. */
  readonly isSingleton?: boolean;
  /** The variable that holds the class, as in `def self.included(base)`. */
  readonly alias?: string;
  readonly hasOptions?: boolean;
}

const HOOKS = new Set(['included', 'prepended', 'extended', 'inherited']);
// Their blocks configure the member, and are read with it.
export const MEMBER_CALLS = new Set(['field', 'argument', 'value']);
// In their blocks `self` is some other object.
const CHANGES_SELF = /^(?:new|define|define_method|(?:instance|class|module)_(?:eval|exec))$/;

/** Every class and module of the file, in source order. */
export function bodiesIn(tree: RubyTree): Body[] {
  const bodies: Body[] = [];
  const open = (
    node: RubyNode,
    place: Place,
    path: RubyNode | null,
    parent?: RubyNode | null,
  ): Place => {
    const parts = constantPathOf(path);
    const body: Body = {
      name: path ? lastNameOf(tree, path) : undefined,
      node,
      isModule: is(node, 'ModuleNode'),
      superclass: superclassOf(parent, place.body),
      namespace: [...place.namespace, ...parts.slice(0, -1)],
      calls: [],
      withOptions: new Set(),
      methods: new Map(),
      classMethods: new Set(),
    };
    bodies.push(body);
    // A class within a class is its helper, and takes no meaning from the modules around.
    return { body, namespace: body.isModule ? [...place.namespace, ...parts] : [] };
  };

  walk<Place>(tree.program, { namespace: [] }, (node, place) => {
    if (is(node, 'ClassNode')) return open(node, place, node.constantPath, node.superclass);
    if (is(node, 'ModuleNode')) return open(node, place, node.constantPath);
    if (is(node, 'SingletonClassNode')) return { ...place, isSingleton: true };
    if (is(node, 'DefNode')) return enterMethod(node, place);
    if (is(node, 'LambdaNode')) return undefined;
    if (!is(node, 'CallNode')) return place;
    if (node.block && node.name === 'new' && constantPathOf(node.receiver)[0] === 'Class') {
      return open(node, place, null, argumentsOf(node).positional[0]);
    }
    return enterCall(node, place);
  });
  return bodies;
}

function enterMethod(node: RubyNodeOf<'DefNode'>, place: Place): Place | undefined {
  if (!node.receiver && !place.isSingleton) {
    place.body?.methods.set(node.name, node);
    return undefined;
  }
  place.body?.classMethods.add(node.name);
  return { ...place, alias: HOOKS.has(node.name) ? firstParameterOf(node) : undefined };
}

function enterCall(call: Call, place: Place): Place | undefined {
  const { body, namespace } = place;
  const isOnClass = isOnSelf(call) || isVariable(call.receiver, place.alias);
  if (!isOnClass) return call.block && CHANGES_SELF.test(call.name) ? { namespace } : place;

  body?.calls.push(call);
  if (place.hasOptions) body?.withOptions.add(call);
  if (MEMBER_CALLS.has(call.name) || call.name === 'define_method') return undefined;
  if (!is(call.block, 'BlockNode')) return place;
  if (call.name === 'class_methods') return { ...place, isSingleton: true };
  if (call.name !== 'with_options' && !HOOKS.has(call.name)) return place;
  const alias = firstParameterOf(call.block) ?? place.alias;
  return { ...place, alias, hasOptions: place.hasOptions || call.name === 'with_options' };
}

// `Range[Date]` and `BaseResolver.single` give subclasses of the constant that they start from.
function superclassOf(
  node: RubyNode | null | undefined,
  outer: Body | undefined,
): readonly string[] {
  if (is(node, 'SelfNode')) return outer?.superclass ?? [];
  let start: RubyNode | null | undefined = node;
  while (is(start, 'CallNode')) start = start.receiver;
  return constantPathOf(start);
}

function lastNameOf(tree: RubyTree, path: RubyNode): Name {
  const range = tree.rangeOf(is(path, 'ConstantPathNode') ? path.nameLoc : path.location);
  return { text: tree.text.slice(...range), range };
}

/** The last call of this name that gives a value, such as `graphql_name 'Issue'`. */
export function settingOf({ calls }: Pick<Body, 'calls'>, name: string): RubyNode | undefined {
  const sets = (call: Call): boolean =>
    !!call.arguments_ && (call.name === name || call.name === `${name}=`);
  return calls.findLast(sets)?.arguments_?.arguments_[0];
}
