import { functionAt } from '../../flow/scope/functions.js';
import { valuesOf } from '../../flow/values/evaluate.js';
import { nameOf, unwrap, type Call, type Node } from '../../syntax/estree.js';
import type { FileContext } from '../../syntax/types.js';
import { hasKey } from '../forms.js';
import { LIBRARIES } from '../libraries/index.js';

export const REFETCHERS: readonly string[] = LIBRARIES.flatMap(({ refetchers = [] }) => refetchers);

/** The name under which a library gave the function that is called, which may have been renamed. */
export function originalNameOf(context: FileContext, { callee }: Call): string {
  const member = valuesOf(context, callee)
    .find((value) => value.kind === 'opaque')
    ?.path.at(-1);
  return member ?? nameOf(callee) ?? '';
}

/** Whether a call makes a watched query fetch, so that the query's callbacks run again. */
export const refetches = (context: FileContext, call: Call): boolean =>
  REFETCHERS.includes(originalNameOf(context, call));

const NAMES_GRAPHQL = /graphql|gql/i;

/** Whether a call sends a GraphQL request, by any client, as far as its spelling shows. */
export function isGraphQLRequest(context: FileContext, call: Call): boolean {
  if (refetches(context, call) || NAMES_GRAPHQL.test(nameOf(call.callee) ?? '')) return true;
  // graphql-request's, which takes the document by position.
  const isRequest =
    nameOf(call.callee) === 'request' && context.sourceCode.text.includes('graphql-request');
  return (
    isRequest ||
    call.arguments.some((argument) => {
      const values = valuesOf(context, argument);
      if (hasKey(values, 'variables')) return true;
      return values.some(
        ({ node }) =>
          node.type === 'TaggedTemplateExpression' && NAMES_GRAPHQL.test(nameOf(node.tag) ?? ''),
      );
    })
  );
}

const USER_ACTION =
  /click|confirm|prompt|question|inquire|key(?:press|down)|scroll|(?:ForUser|[uU]ser(?:Input|Action))/i;

/** Whether an awaited expression lasts until the user does something. */
export function waitsForUser(context: FileContext, awaited: Node): boolean {
  const node = unwrap(awaited);
  const textOf = (each: Node): string => context.sourceCode.text.slice(...each.range);
  if (node.type === 'NewExpression') return USER_ACTION.test(textOf(node));
  if (node.type !== 'CallExpression') return USER_ACTION.test(nameOf(node) ?? '');
  const names = [
    nameOf(node.callee),
    ...node.arguments.map((each) => each.type === 'Literal' && each.value),
  ];
  const fn = functionAt(context, node.callee);
  // Elasticsearch scrolls too, with no user.
  return (
    names.some((name) => name !== 'scroll' && USER_ACTION.test(String(name))) ||
    (fn !== undefined && /addEventListener|\.on[cC]lick\b/.test(textOf(fn)))
  );
}
