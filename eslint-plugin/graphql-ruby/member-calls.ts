import { is, walk, type RubyNode } from '../parsers/ruby-nodes.js';
import { MEMBER_CALLS, settingOf } from '../ruby/bodies.js';
import {
  argumentsOf,
  firstParameterOf,
  isOnSelf,
  isVariable,
  type Arguments,
  type Call,
} from '../ruby/syntax.js';

/** A call such as `field`, with its block. */
export interface Definition extends Arguments {
  readonly call: Call;
  /** The calls that the block makes on the member. */
  readonly calls: Call[];
  /** An option's value, be it given by keyword or in the block. */
  option(name: string): RubyNode | undefined;
}

/** `isOpen` says that more options may come from elsewhere. */
export function readDefinition(call: Call, hasOuterOptions: boolean): Definition {
  const { positional, pairs, isOpen } = argumentsOf(call);
  const { calls, isHandedOn } = readBlock(call.block);
  // Before Ruby 3, a variable in the last place could hold the keywords.
  const mayEndInOptions =
    pairs.size === 0 &&
    positional.length > 1 &&
    /opt|args|config/i.test(variableOf(positional.at(-1)));
  return {
    call,
    positional,
    pairs,
    calls,
    isOpen: isOpen || isHandedOn || hasOuterOptions || mayEndInOptions,
    option: (name) => settingOf({ calls }, name) ?? pairs.get(name)?.value,
  };
}

function variableOf(node: RubyNode | undefined): string {
  const isNamed =
    is(node, 'LocalVariableReadNode') || is(node, 'ConstantReadNode') || is(node, 'CallNode');
  // `SortOptions` is a type, and `OPTIONS` is not.
  return isNamed && !/^[A-Z].*[a-z]/.test(node.name) ? node.name : '';
}

function readBlock(block: RubyNode | null): { calls: Call[]; isHandedOn: boolean } {
  if (!is(block, 'BlockNode')) return { calls: [], isHandedOn: !!block };
  const parameter = firstParameterOf(block);
  const isMember = (node: RubyNode | null): boolean =>
    is(node, 'SelfNode') || isVariable(node, parameter);
  const calls: Call[] = [];
  let isHandedOn = false;
  walk(block.body, true, (node) => {
    if (is(node, 'DefNode') || is(node, 'LambdaNode')) return undefined;
    if (!is(node, 'CallNode')) return true;
    if (node.arguments_?.arguments_.some(isMember)) isHandedOn = true;
    if (!isOnSelf(node) && !isMember(node.receiver)) return true;
    if (/^instance_(?:eval|exec)$/.test(node.name)) isHandedOn = true;
    calls.push(node);
    return MEMBER_CALLS.has(node.name) ? undefined : true;
  });
  return { calls, isHandedOn };
}
