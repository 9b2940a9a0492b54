import { groupBy } from '../../common/collections.js';
import { memoize } from '../../common/memoize.js';
import { pathFrom } from '../../files/paths.js';
import { cachedReader } from '../../files/read.js';
import { isGraphQLPath } from '../../parsers/file-kind.js';
import { perFile } from '../../syntax/per-file.js';
import type { FileContext } from '../../syntax/types.js';
import {
  CACHE_CONFIG,
  discoveredIndexesOf,
  type DocumentIndex,
} from '../fragments/document-index.js';
import { lintedPathOf, rootOf } from '../linted-file.js';
import { isTestPath } from '../ownership/marks.js';
import { readApolloConfig, type ApolloConfig, type Names } from './read.js';

/** How the linted file's package sets up Apollo Client. Policies that disagree are `unknown`. */
export interface ApolloSetup {
  keyFieldsOf(type: string): Names | undefined;
  keyArgsOf(type: string, field: string): Names | undefined;
  /** Whether there is a cache, and certainly no cache is given `possibleTypes`. */
  readonly lacksPossibleTypes: boolean;
  readonly skipsPollsByDefault: boolean;
}

export const apolloSetupOf = perFile((context): ApolloSetup => {
  const { text } = context.sourceCode;
  const isConfig = !isGraphQLPath(context.filename) && CACHE_CONFIG.test(text);
  const configs = [...(isConfig ? [readApolloConfig(text)] : []), ...storedConfigsOf(context)];
  const lookUpIn = (key: 'keyFields' | 'keyArgs'): ((name: string) => Names | undefined) => {
    const policies = groupBy(
      configs.flatMap((config) => config[key]),
      ([name]) => name,
    );
    return (name) => {
      const [first, ...others] = policies.get(name)?.map(([, names]) => names) ?? [];
      return others.every((other) => String(other) === String(first)) ? first : 'unknown';
    };
  };
  const keyArgsAt = lookUpIn('keyArgs');
  const caches = configs.flatMap((config) => config.caches);
  return {
    keyFieldsOf: lookUpIn('keyFields'),
    keyArgsOf: (type, field) => keyArgsAt(`${type}.${field}`),
    lacksPossibleTypes:
      caches.length > 0 &&
      caches.every(Boolean) &&
      !configs.some((config) => config.hasPossibleTypes),
    skipsPollsByDefault: configs.some((config) => config.skipsPollsByDefault),
  };
});

const readStored = cachedReader(readApolloConfig);

function storedConfigsOf(context: FileContext): ApolloConfig[] {
  for (const index of discoveredIndexesOf(context)) {
    const paths = configPathsIn(index, rootOf(context));
    if (paths.length === 0) continue;
    const others = paths.filter((path) => path !== lintedPathOf(context));
    return others.flatMap((path) => readStored(context.project, path) ?? []);
  }
  return [];
}

const configPathsIn = memoize((index: DocumentIndex, root: string) =>
  [...index].flatMap(([path, { configuresCache }]) =>
    configuresCache && !isGraphQLPath(path) && !isTestPath(pathFrom(root, path)) ? path : [],
  ),
);
