import { cached, groupBy } from '../../common/collections.js';
import {
  calleeNameOf,
  contains,
  functionAround,
  keyOf,
  methodOf,
  nameOf,
  wrapped,
  type Call,
  type Node,
} from '../../syntax/estree.js';
import type { FileContext } from '../../syntax/types.js';
import { ANY } from '../access-paths.js';
import { ADDS_ITEMS, CHANGES_ARGUMENT } from '../built-ins.js';
import { variableOf } from '../scope/variables.js';
import { usesOf, type Use } from './follow.js';

/** What later code does to an object or an array. */
export interface Changes {
  /** The assigned member expressions, by key, or under `ANY`. */
  readonly assigned: ReadonlyMap<string, readonly Node[]>;
  /** The arguments of `push` and `unshift`. */
  readonly added: readonly Node[];
  /** Whether code that cannot be followed may add properties. */
  readonly isOpen: boolean;
}

const changes = new WeakMap<Node, Changes>();

export function changesTo(context: FileContext, made: Node): Changes {
  return cached(changes, made, () => {
    const uses = usesOf(context, made).filter(({ path }) => path.length === 0);
    const targets = uses.filter(({ kind }) => kind === 'assigned').map(({ node }) => node);
    const calls = uses.flatMap((use) => (use.kind === 'called' ? use.node : []));
    return {
      assigned: groupBy(targets, (target) => keyOf(target) ?? ANY),
      added: calls.flatMap((call) => (ADDS_ITEMS.has(methodOf(call)) ? call.arguments : [])),
      isOpen:
        targets.some((target) => keyOf(target) === undefined) ||
        uses.some((use) => mayChange(context, use, made)),
    };
  });
}

function mayChange(context: FileContext, use: Use, made: Node): boolean {
  if (use.kind !== 'passed') return use.kind === 'lost';
  // Nobody else holds an object that is written in the call itself.
  if (use.isFollowed || isWrittenIn(use.node, made)) return false;
  if (settlesPromise(context, use.node)) return false;
  return CHANGES_ARGUMENT.has(calleeNameOf(use.node)) || isCalledForEffect(use.node);
}

function isWrittenIn(call: Call, made: Node): boolean {
  return contains(call, made) && functionAround(made) === functionAround(call);
}

// `resolve` or `reject` of `new Promise((resolve, reject) => ...)`, whatever they are named.
function settlesPromise(context: FileContext, { callee }: Call): boolean {
  const definition = variableOf(context, callee)?.defs[0];
  const maker = definition?.type === 'Parameter' ? wrapped(definition.node).parent : undefined;
  return maker?.type === 'NewExpression' && nameOf(maker.callee) === 'Promise';
}

// A call whose result is dropped is there to change something, unless it is known only to read.
function isCalledForEffect(call: Call): boolean {
  const onlyReads =
    /^(?:register\w*|\$?emit|log|debug|info|warn|error|mutate|fetchMore|writeQuery)$/;
  if (onlyReads.test(nameOf(call.callee) ?? '')) return false;
  let { parent } = wrapped(call);
  if (parent?.type === 'AwaitExpression') parent = parent.parent;
  return parent?.type === 'ExpressionStatement' || parent?.type === 'ArrowFunctionExpression';
}
