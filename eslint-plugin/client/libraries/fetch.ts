import { valuesOf } from '../../flow/values/evaluate.js';
import { read, type Values } from '../../flow/values/model.js';
import { calleeNameOf } from '../../syntax/estree.js';
import type { FileContext } from '../../syntax/types.js';
import type { Invocation } from '../invocations.js';
import type { Library } from '../library.js';

const isFetch = ({ name, source, isGlobal, receiver }: Invocation): boolean =>
  source === undefined
    ? name === 'fetch' && (isGlobal === true || /^(?:window|globalThis)$/.test(receiver ?? ''))
    : /^(?:default|fetch)$/.test(name) &&
      /^(?:(?:node|cross|isomorphic)-fetch|undici)$/.test(source);

/** Puts the argument of each call of the named function in the place of its result. */
function beforeCallOf(context: FileContext, name: string, values: Values): Values {
  return values.flatMap((value) => {
    const { node } = value;
    const isResult = value.kind === 'opaque' && value.path.length === 0;
    const isCall = isResult && node.type === 'CallExpression' && calleeNameOf(node) === name;
    return isCall && node.arguments[0] ? valuesOf(context, node.arguments[0]) : value;
  });
}

// `{ body: JSON.stringify({ query: print(document) }) }`, with or without `print`.
function documentInBody(context: FileContext, options: Values): Values {
  const body = beforeCallOf(context, 'JSON.stringify', read(options, 'body'));
  return beforeCallOf(context, 'print', read(body, 'query'));
}

/** No library at all: the result is in the response's JSON. */
export const plainFetch: Library = {
  mutations: [
    {
      matches: isFetch,
      options: [1],
      document: documentInBody,
      needsDocument: true,
      returnsResponse: true,
      data: ['data'],
    },
  ],
};
