import { isGraphQLPath } from '../../parsers/file-kind.js';
import { groupBy } from '../../syntax/collections.js';
import { perFile } from '../../syntax/per-file.js';
import type { FileContext } from '../../syntax/types.js';
import { cachedReader } from '../files/cache.js';
import { rootOf } from '../files/folders.js';
import { lintedPathOf, pathFrom } from '../files/paths.js';
import {
  CACHE_CONFIG,
  discoveredIndexesOf,
  type DocumentIndex,
} from '../fragments/document-index.js';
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
const pathsByIndex = new WeakMap<DocumentIndex, { version: number; paths: string[] }>();

function storedConfigsOf(context: FileContext): ApolloConfig[] {
  for (const index of discoveredIndexesOf(context)) {
    const paths = configPathsIn(index, rootOf(context));
    if (paths.length === 0) continue;
    return paths.flatMap((path) => {
      try {
        return path === lintedPathOf(context) ? [] : readStored(path);
      } catch {
        // It has gone since the search.
        return [];
      }
    });
  }
  return [];
}

function configPathsIn(index: DocumentIndex, root: string): string[] {
  const known = pathsByIndex.get(index);
  if (known?.version === index.version) return known.paths;
  const paths = [...index.summaries].flatMap(([path, { configuresCache }]) =>
    configuresCache && !isGraphQLPath(path) && !isTestPath(pathFrom(root, path)) ? path : [],
  );
  pathsByIndex.set(index, { version: index.version, paths });
  return paths;
}
