import { ANY, AWAITED, startsWith, type AccessPath } from '../../flow/access-paths.js';
import { descend } from '../../flow/budget.js';
import { valuesOf } from '../../flow/values/evaluate.js';
import type { Opaque, Values } from '../../flow/values/model.js';
import { dependenciesOf } from '../../project/modules/dependencies.js';
import { isFunction, nameOf, parametersOf, type Call } from '../../syntax/estree.js';
import { perFile } from '../../syntax/per-file.js';
import type { FileContext } from '../../syntax/types.js';
import { callbacksIn } from '../callbacks.js';
import { matchForm, optionsOf, skipsCache } from '../forms.js';
import { LIBRARIES } from '../libraries/index.js';
import type { QueryForm } from '../library.js';

const QUERIES = LIBRARIES.flatMap(({ queries = [] }) => queries);
const DATA_KEYS = new Set(
  QUERIES.flatMap(({ data }) => data.flat()).filter((key) => /^[a-z]/.test(key)),
);

/** False where `readQuery` and its kin belong to another library. */
export const usesApolloCache = perFile(
  (context) => !LIBRARIES.some(({ hasOwnCache }) => hasOwnCache?.(context)),
);

/** Apollo Client 2 does not freeze results, and its `readQuery` throws where later ones give null. */
export function usesApolloClient2(context: FileContext): boolean {
  const packages = dependenciesOf(context);
  return (
    (packages.has('apollo-client') || packages.has('apollo-boost')) &&
    !packages.has('@apollo/client')
  );
}

/** The name of what handed out one of the values, if it is cached data or a part of that. */
export function cacheSourceOf(context: FileContext, values: Values): string | undefined {
  for (const value of values) {
    const source =
      value.kind === 'opaque' && descend(context, undefined, () => sourceOf(context, value));
    if (source) return source;
  }
  return undefined;
}

function sourceOf(context: FileContext, value: Opaque): string | undefined {
  for (const { cachedValue } of LIBRARIES) {
    const found = cachedValue?.(context, value);
    if (found) return typeof found === 'string' ? found : cacheSourceOf(context, found);
  }
  const { node, path } = value;
  return node.type === 'CallExpression'
    ? queryGiving(context, node, path)
    : callbackGiven(context, value);
}

// An unknown key may be any other as well.
const leadsInto = (path: AccessPath, data: AccessPath): boolean =>
  startsWith(path, data) && data.every((key, index) => key === ANY || key === path[index]);

function queryGiving(context: FileContext, call: Call, path: AccessPath): string | undefined {
  if (!path.some((key) => DATA_KEYS.has(key))) return undefined;
  const holds = (query: Call, test: (form: QueryForm) => boolean): boolean => {
    const match = matchForm(context, query, QUERIES, true);
    return match !== undefined && test(match.form) && !skipsCache(optionsOf(match));
  };
  const isRefetched = (): boolean =>
    leadsInto(path, [AWAITED, 'data']) &&
    valuesOf(context, call.callee).some(
      (callee) =>
        callee.kind === 'opaque' &&
        callee.node.type === 'CallExpression' &&
        holds(callee.node, ({ refetchers = [] }) =>
          refetchers.some((each) => each.join() === callee.path.join()),
        ),
    );
  const isCached =
    holds(call, ({ data }) => data.some((each) => leadsInto(path, each))) || isRefetched();
  return isCached ? nameOf(call.callee) : undefined;
}

function callbackGiven(context: FileContext, { node, path }: Opaque): string | undefined {
  const fn = node.parent;
  const position = fn && isFunction(fn) ? parametersOf(fn).indexOf(node) : -1;
  if (!fn || !isFunction(fn) || position === -1) return undefined;
  return callbacksIn(context)
    .get(fn)
    ?.find(({ cached = [] }) =>
      cached.some(([index, ...keys]) => index === position && leadsInto(path, keys)),
    )?.name;
}
