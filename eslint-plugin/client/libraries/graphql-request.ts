import { importOf } from '../../flow/scope/variables.js';
import { valuesOf } from '../../flow/values/evaluate.js';
import type { FileContext } from '../../syntax/types.js';
import { exportOf, hasKey } from '../forms.js';
import type { Invocation } from '../invocations.js';
import type { Form, Library, MutationForm } from '../library.js';

const PACKAGE = /^graphql-request$/;

// Other clients have a `request` with another result, so one that cannot be traced counts only by
// its name, and in a file that imports this package.
function isClient({ source, receiver = '', object }: Invocation, context: FileContext): boolean {
  if (source !== undefined) return PACKAGE.test(source) && receiver === 'GraphQLClient';
  if (!object || !/client$/i.test(receiver)) return false;
  const isUntraced = valuesOf(context, object).every(
    ({ kind, node }) =>
      kind === 'opaque' && node.type !== 'NewExpression' && !importOf(context, node),
  );
  return isUntraced && /['"]graphql-request['"]/.test(context.sourceCode.text);
}

const methodOfClient =
  (method: string): Form['matches'] =>
  (invocation, context) =>
    invocation.name === method && isClient(invocation, context);

/** Each call takes its document at `index`, or under `key` in one object of options. */
function bothSpellings(
  matches: Form['matches'],
  [index, key]: [index: number, key: string],
  data: readonly string[],
): MutationForm[] {
  const takesOptions: Form['matches'] = (invocation, context) =>
    hasKey(invocation.argument(0), key) && matches(invocation, context);
  return [
    { matches: takesOptions, options: [0], document: key, needsDocument: true, data },
    { matches, document: index, needsDocument: true, data },
  ];
}

/** `request` resolves to the data itself, and `rawRequest` to `{ data }`. There is no cache. */
export const graphqlRequest: Library = {
  mutations: [
    ...bothSpellings(methodOfClient('request'), [0, 'document'], []),
    ...bothSpellings(methodOfClient('rawRequest'), [0, 'query'], ['data']),
    ...bothSpellings(exportOf(PACKAGE, /^(?:request|default)$/), [1, 'document'], []),
    ...bothSpellings(exportOf(PACKAGE, /^rawRequest$/), [1, 'query'], ['data']),
  ],
};
