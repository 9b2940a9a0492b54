import { compareText, uniqueBy } from '../common/collections.js';
import { memoize, memoizeEach } from '../common/memoize.js';
import { documentsIn } from '../documents/index.js';
import { hasSelections, type GraphQLSource } from '../documents/model.js';
import { hasConflict, type BrokenFile } from '../files/broken-file.js';
import { indexer } from '../files/file-index.js';
import { cachedReader } from '../files/read.js';
import { treeAt, type Tree } from '../files/tree.js';
import { isGraphQLPath } from '../parsers/file-kind.js';
import type { FileContext } from '../syntax/types.js';
import { configFilesIn } from './configs/index.js';
import { readConfig } from './configs/read-data.js';
import { isInRun } from './lint-scope.js';
import { foldersAboveLinted, lintedPathOf, unparsedFile } from './linted-file.js';
import { compilerConfigsIn } from './modules/declared-aliases.js';
import { sourcesAt } from './modules/stored-sources.js';
import { isExemptTest, reasonToSkip } from './ownership/index.js';
import { hasPlaceholders } from './ownership/marks.js';
import { mayHoldApi } from './ownership/ruby-api.js';
import { brokenClassesOf } from './ruby-servers/broken-classes.js';
import { serverInSetting, serversNear } from './ruby-servers/index.js';
import type { Server } from './ruby-servers/server.js';
import { brokenSchemaFilesOf } from './schemas/index.js';
import { settingsOf } from './settings.js';

// The schemas and configs that operations depend on, and that cannot be read.

const OPERATION = /\b(?:query|mutation|subscription|fragment)\b|^\s*\{/;

export function brokenConfigsOf(context: FileContext): BrokenFile[] {
  return (settingsOf(context).discover ? foldersAboveLinted(context) : [])
    .flatMap((folder) => [
      ...configFilesIn(folder).map(({ file }) => file),
      ...compilerConfigsIn(context, folder),
    ])
    .flatMap((path) => readConfig(context.project, path).broken ?? []);
}

function serversOf(context: FileContext): Server[] {
  const { schema, discover } = settingsOf(context);
  if (schema.length > 0) return [serverInSetting(context) ?? []].flat();
  return discover ? [...serversNear(context)] : [];
}

/** What is broken among the files on which these documents of the linted file depend. */
export function brokenFilesFor(
  context: FileContext,
  documents: readonly GraphQLSource[],
): BrokenFile[] {
  const operations = documents.filter(hasSelections);
  if (operations.length === 0) return [];
  const all = [
    ...brokenConfigsOf(context),
    ...serversOf(context).flatMap((server) => brokenClassesOf(context, server)),
    ...operations.flatMap((document) => brokenSchemaFilesOf(context, document)),
  ];
  return uniqueBy(all, ({ path }) => path).filter(({ path }) => !isTemplate(context.project, path));
}

const isTemplate = cachedReader(
  (text, path) => isGraphQLPath(path) && hasPlaceholders(text) && !hasConflict(text),
);

function isJudged(context: FileContext, path: string): FileContext | undefined {
  const file = isInRun(context, path) ? unparsedFile(context, path) : undefined;
  return file && !reasonToSkip(file) && !isExemptTest(file) ? file : undefined;
}

function reportsItself(context: FileContext, { path, isSyntax }: BrokenFile): boolean {
  if (!isSyntax) return false;
  // A config is another parser's, which skips nothing.
  if (!isGraphQLPath(path) && !path.endsWith('.rb')) return isInRun(context, path);
  const file = isJudged(context, path);
  return !!file && (isGraphQLPath(path) || mayHoldApi(path, file.sourceCode.text));
}

const candidatesAmong = indexer(
  (text, path) =>
    (OPERATION.test(text) && (isGraphQLPath(path) || /gql|graphql/i.test(text))) || undefined,
);
const clientFilesIn = memoize((tree: Tree) => tree.files.filter((path) => !path.endsWith('.rb')));

const firstAffected = memoizeEach(
  (candidates: ReadonlyMap<string, true>, _: string, context: FileContext, broken: BrokenFile) =>
    [...candidates.keys()].sort(compareText).find((path) => {
      const file = isJudged(context, path);
      return (
        file &&
        brokenFilesFor(file, sourcesAt(context.project, path)).some(
          (each) => each.path === broken.path,
        )
      );
    }),
);

/**
 * The broken files that the linted file should tell of. Each has one place in a run, whatever its
 * order: the file itself if it is linted, and else the first affected file by path.
 */
export function brokenFilesToReport(context: FileContext): BrokenFile[] {
  return brokenFilesFor(context, documentsIn(context)).filter((broken) => {
    if (reportsItself(context, broken)) return false;
    const { project, cwd } = context;
    const candidates = candidatesAmong(project, cwd, clientFilesIn(treeAt(project, cwd)));
    const first = firstAffected(candidates, broken.path, context, broken);
    return first === undefined || first >= lintedPathOf(context);
  });
}
