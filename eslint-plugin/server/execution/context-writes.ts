import { is, walk } from '../../parsers/ruby-nodes.js';
import { literalOf, type Call } from '../../ruby/syntax.js';
import type { FileContext, Range } from '../../syntax/types.js';
import {
  callsUnder,
  classesWith,
  keyReadBy,
  nodesUnder,
  plainNameOf,
  type Method,
} from '../code.js';

export interface ContextWrite {
  readonly key: string;
  /** `context[:key]` */
  readonly range: Range;
}

// Mutations run one after another, so one that signs a user in may tell the fields after it.
const RUNS_FOR_MANY_OBJECTS = new Set<string | undefined>([
  'object',
  'interface',
  'resolver',
  'concern',
]);

/** Each `context[:key] = value` of a type or resolver that is no memo. */
export function contextWritesIn(context: FileContext): ContextWrite[] {
  if (/[\\/]mutations[\\/]/.test(context.filename)) return [];
  return classesWith(context, /context\[[^\]\n]*\]\s*=/)
    .filter(
      ({ kind, body }) =>
        RUNS_FOR_MANY_OBJECTS.has(kind) && !/Mutation/.test(body.name?.text ?? ''),
    )
    .flatMap(({ tree, body }) =>
      [...body.methods.values()].flatMap((method) => {
        const writes = callsUnder(method).filter(
          (call) => call.name === '[]=' && isOnContext(call),
        );
        const memos = writes.length > 0 ? keysTestedIn(method) : undefined;
        return writes.flatMap((call) => {
          // A computed key can tell one object's value from another's.
          const key = literalOf(call.arguments_?.arguments_[0]);
          if (key === undefined || memos?.has(key)) return [];
          const [start] = tree.rangeOf(call.location);
          return {
            key,
            range: [start, tree.rangeOf(call.closingLoc ?? call.location)[1]] as const,
          };
        });
      }),
    );
}

function isOnContext({ receiver }: Call): boolean {
  return plainNameOf(receiver) === 'context';
}

// `return context[:key] if context.key?(:key)` makes a memo that can hold nil.
function keysTestedIn(method: Method): Set<string | undefined> {
  const keys = new Set<string | undefined>();
  for (const node of nodesUnder(method)) {
    const test =
      is(node, 'IfNode') || is(node, 'UnlessNode')
        ? node.predicate
        : is(node, 'OrNode')
          ? node.left
          : null;
    walk(test, true, (part) => {
      if (is(part, 'OrNode') && part !== test) return undefined;
      if (!is(part, 'CallNode') || !isOnContext(part)) return true;
      keys.add(
        part.name.endsWith('key?') ? literalOf(part.arguments_?.arguments_[0]) : keyReadBy(part),
      );
      return true;
    });
  }
  return keys;
}
