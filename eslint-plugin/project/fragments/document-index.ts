import { addTo } from '../../common/collections.js';
import { memoize } from '../../common/memoize.js';
import { indexer } from '../../files/file-index.js';
import { findFiles, matchesGlobs } from '../../files/globs.js';
import { pathFrom } from '../../files/paths.js';
import { treeAt, type Tree } from '../../files/tree.js';
import type { FileContext } from '../../syntax/types.js';
import { apisOfLintedFile, declaredApisOf, listsDocument } from '../configs/index.js';
import { lintedPathOf, searchScopesOf } from '../linted-file.js';
import { hasGeneratedHeader, isGeneratedPath, isVendoredPath } from '../ownership/marks.js';
import { SettingError, settingsOf } from '../settings.js';

const FRAGMENT_NAME = /\bfragment\s+(\w+)\s*(?:\(|on\b)/g;
const MUTATION = /(?:^|[`'"}])[ \t]*mutation\b[ \t]*(?:[\w${}]+\s*)?[({@]/m;
export const CACHE_CONFIG =
  /InMemoryCache|keyFields|keyArgs|dataIdFromObject|possibleTypes|skipPollAttempt/;

interface Mentions {
  readonly fragments: readonly string[];
  readonly hasMutation: boolean;
  readonly configuresCache: boolean;
}

function mentionsIn(text: string): Mentions | undefined {
  const fragments = Array.from(text.matchAll(FRAGMENT_NAME), ([, name = '']) =>
    structuredClone(name),
  );
  const hasMutation = text.includes('mutation') && MUTATION.test(text);
  const configuresCache = CACHE_CONFIG.test(text);
  const isRelevant = fragments.length > 0 || hasMutation || configuresCache;
  return isRelevant ? { fragments, hasMutation, configuresCache } : undefined;
}

/** Which of a project's files mention which fragment, and which a mutation. None is parsed. */
export type DocumentIndex = ReadonlyMap<string, Mentions>;

const pathsByFragment = memoize((index: DocumentIndex) => {
  const paths = new Map<string, string[]>();
  for (const [path, { fragments }] of index) {
    for (const name of new Set(fragments)) addTo(paths, name, path);
  }
  return paths;
});

/** As of the last poll: the caller must read each file. */
export function pathsDefining(
  index: DocumentIndex | undefined,
  fragment: string,
): readonly string[] {
  return (index && pathsByFragment(index).get(fragment)) ?? [];
}

const indexListed = indexer(mentionsIn);
// Generated files repeat the documents that they come from.
const indexWritten = indexer((text) => (hasGeneratedHeader(text) ? undefined : mentionsIn(text)));

const writtenFilesIn = memoize((tree: Tree, scope: string) =>
  tree.files.filter((file) => {
    const path = pathFrom(scope, file);
    return !path.endsWith('.rb') && !isGeneratedPath(path) && !isVendoredPath(path);
  }),
);

/** The files of the `documents` setting, or else of the package and then of the repository. */
export function* documentIndexesOf(context: FileContext): Generator<DocumentIndex> {
  const { documents } = settingsOf(context);
  if (documents.length > 0) {
    const files = findFiles(context.project, documents, context.cwd);
    if (files.length === 0) {
      const problem = `no file in ${context.cwd} matches ${documents.join(', ')}`;
      throw new SettingError('documents', problem);
    }
    yield indexListed(context.project, JSON.stringify(documents), files);
    return;
  }
  yield* discoveredIndexesOf(context);
}

/** The files of the package and then of the repository, whatever `documents` says. */
export function* discoveredIndexesOf(context: FileContext): Generator<DocumentIndex> {
  for (const scope of settingsOf(context).discover ? searchScopesOf(context) : []) {
    yield indexWritten(
      context.project,
      scope,
      writtenFilesIn(treeAt(context.project, scope), scope),
    );
  }
}

/**
 * Those of `paths` that belong with the linted file: not generated, and of its API where a config
 * lists any of them for it. The linted file is left out, since the disk may lag behind the editor.
 */
export function documentsBesideLinted(context: FileContext, paths: readonly string[]): string[] {
  const linted = lintedPathOf(context);
  const others = paths.filter((path) => path !== linted);
  const { documents, generated } = settingsOf(context);
  if (documents.length > 0 || others.length === 0) return others;

  const apis = declaredApisOf(context);
  const written = others.filter(
    (path) =>
      !matchesGlobs(context.cwd, generated, path) &&
      !apis.some(({ folder, outputs = [] }) => matchesGlobs(folder, outputs, path)),
  );
  const own = apisOfLintedFile(context).find((api) => listsDocument(api, linted));
  if (!own) return written;
  const listed = written.filter((path) => listsDocument(own, path));
  return listed.length > 0
    ? listed
    : written.filter((path) => !apis.some((api) => listsDocument(api, path)));
}

/** What `read` finds in the nearest documents that mention a fragment, the linted file apart. */
export function findInDocuments<Found>(
  context: FileContext,
  name: string,
  read: (path: string) => Found[],
): Found[] {
  for (const index of documentIndexesOf(context)) {
    const found = documentsBesideLinted(context, pathsDefining(index, name)).flatMap(read);
    if (found.length > 0) return found;
  }
  return [];
}
