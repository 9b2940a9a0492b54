import { isRejectionLost, tryAround } from '../flow/rejections.js';
import { functionAt } from '../flow/scope/functions.js';
import { valuesOf } from '../flow/values/evaluate.js';
import { isFalsy, type Value } from '../flow/values/model.js';
import { mutationFieldsOf } from '../project/error-convention/mutation-fields.js';
import { hasFailureHandler } from '../project/failure-handlers.js';
import { type Node } from '../syntax/estree.js';
import { nodesOfType } from '../syntax/nodes.js';
import type { FileContext } from '../syntax/types.js';
import { hasKey } from './forms.js';
import { calledName } from './mutations/hooks.js';
import { mutationCallsIn } from './mutations/index.js';
import type { MutationCall } from './mutations/model.js';
import { originalNameOf } from './paging/requests.js';

/** A request whose failure nothing handles. */
export interface UnhandledRequest {
  readonly name: Node;
  readonly kind: 'mutation' | 'page';
  /** Whether a `try` stands around it, and misses the rejection for want of an `await`. */
  readonly isInTry: boolean;
}

export function unhandledRequestsIn(context: FileContext): UnhandledRequest[] {
  const mutations = mutationCallsIn(context).flatMap((call) =>
    call.run && mayReject(call) && isLost(context, call.run) && reachesServer(context, call)
      ? call.run
      : [],
  );
  const pages = pageFetchesIn(context).filter((call) => isLost(context, call));
  if (mutations.length + pages.length === 0 || hasFailureHandler(context)) return [];
  const describe = (run: Node, kind: UnhandledRequest['kind']): UnhandledRequest => ({
    name: calledName(run),
    kind,
    isInTry: tryAround(run) !== undefined,
  });
  return [
    ...mutations.map((run) => describe(run, 'mutation')),
    ...pages.map((run) => describe(run, 'page')),
  ];
}

// What is no call is an event handler.
const isLost = (context: FileContext, run: Node): boolean =>
  run.type !== 'CallExpression' || isRejectionLost(context, run);

const keepsDefault = (value: Value): boolean =>
  isFalsy(value) ||
  (value.kind === 'primitive' && /^(?:none|auto|always)$/.test(String(value.value)));

function mayReject({ behavior: { rejectsWithout }, option, isFailureRead }: MutationCall): boolean {
  return !isFailureRead && rejectsWithout?.flatMap(option).every(keepsDefault) === true;
}

// A document that cannot be found may be `@client`.
function reachesServer(context: FileContext, { documents }: MutationCall): boolean {
  const { sources, isOutOfSight } = documents();
  if (sources.length === 0) return !isOutOfSight;
  return sources.some((source) =>
    mutationFieldsOf(context, source).fields.some((field) => !field.isLocal),
  );
}

// A function of the same name that a parent passes down takes no `variables`.
function pageFetchesIn(context: FileContext): Node[] {
  if (!context.sourceCode.text.includes('fetchMore')) return [];
  return nodesOfType(context, 'CallExpression').filter((call) => {
    const [options] = call.arguments;
    if (!options || originalNameOf(context, call) !== 'fetchMore') return false;
    const values = valuesOf(context, options);
    return (
      !functionAt(context, call.callee) &&
      (hasKey(values, 'variables') || hasKey(values, 'updateQuery'))
    );
  });
}
