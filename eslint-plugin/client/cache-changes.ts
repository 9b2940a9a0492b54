import { CHANGES_ARGUMENT, CHANGES_ARRAY } from '../flow/built-ins.js';
import { importOf } from '../flow/scope/variables.js';
import { valuesOf } from '../flow/values/evaluate.js';
import { calleeNameOf, keyOf, methodOf, unwrap, type Call, type Node } from '../syntax/estree.js';
import { nodesOfType } from '../syntax/nodes.js';
import type { FileContext } from '../syntax/types.js';
import { cacheSourceOf } from './cache-reads.js';

/** Code that changes, in place, an object or an array that belongs to the cache. */
export interface CacheChange {
  /** The assigned or deleted member, or the name of the function called. */
  readonly node: Node;
  /** The call, where an array's own method makes the change. */
  readonly call?: Call;
  /** The Apollo function that gave the data. */
  readonly source: string;
}

type Change = Omit<CacheChange, 'source'> & { readonly changed: Node };

const LODASH_CHANGES =
  /^(?:assign|assignIn|defaults|defaultsDeep|extend|fill|merge|mergeWith|pull|pullAll|pullAt|remove|reverse|set|unset|update)$/;

export function cacheChangesIn(context: FileContext): CacheChange[] {
  if (!/(?:read|update)(?:Query|Fragment)\b/.test(context.sourceCode.text)) return [];
  return [...memberChanges(context), ...callChanges(context)].flatMap(({ changed, ...change }) => {
    const sources = valuesOf(context, changed).map((value) => cacheSourceOf(context, value));
    const source = sources.find((name) => name !== undefined);
    return source ? { ...change, source } : [];
  });
}

function memberChanges(context: FileContext): Change[] {
  const targets = [
    ...nodesOfType(context, 'AssignmentExpression').map(({ left }) => left),
    ...nodesOfType(context, 'UpdateExpression').map(({ argument }) => argument),
    ...nodesOfType(context, 'UnaryExpression').flatMap(({ operator, argument }) =>
      operator === 'delete' ? argument : [],
    ),
    ...nodesOfType(context, 'ArrayPattern').flatMap(({ elements }) => elements),
    ...nodesOfType(context, 'ObjectPattern').flatMap(({ properties }) =>
      properties.map(({ value }) => value),
    ),
  ];
  return targets.flatMap((target) => {
    const node = target && unwrap(target);
    return node?.type === 'MemberExpression' ? { node, changed: node.object } : [];
  });
}

function callChanges(context: FileContext): Change[] {
  return nodesOfType(context, 'CallExpression').flatMap((call): Change[] => {
    const [callee, [first]] = [unwrap(call.callee), call.arguments];
    if (first && changesArgument(context, call)) return [{ node: callee, changed: first }];
    if (callee.type !== 'MemberExpression' || !CHANGES_ARRAY.has(keyOf(callee))) return [];
    return [{ node: callee.property, changed: callee.object, call }];
  });
}

function changesArgument(context: FileContext, call: Call): boolean {
  if (CHANGES_ARGUMENT.has(calleeNameOf(call))) return true;
  if (/^\$(?:set|delete)$/.test(methodOf(call) ?? '')) return true;
  const imported = importOf(context, call.callee);
  // `lodash/fp` returns copies.
  const match = imported && /^lodash(?:-es)?(?:\/(\w+)(?:\.js)?)?$/.exec(imported.source);
  return Boolean(match && match[1] !== 'fp' && LODASH_CHANGES.test(match[1] ?? imported.name));
}
