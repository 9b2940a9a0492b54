import { clientsAmong } from '../../client/libraries/packages.js';
import { entryAt, resolvePath } from '../../host/files.js';
import { isGraphQLPath } from '../../parsers/file-kind.js';
import { detachedContext } from '../../project/detached-context.js';
import { readIfPossible } from '../../project/files/cache.js';
import { rootOf } from '../../project/files/folders.js';
import { childOf, pathFrom } from '../../project/files/paths.js';
import { treeAt } from '../../project/files/tree.js';
import { dependenciesOf } from '../../project/modules/dependencies.js';
import { sourcesAt } from '../../project/modules/stored-sources.js';
import { mayHoldApi } from '../../project/ownership/ruby-api.js';
import { groupBy, uniqueBy } from '../../syntax/collections.js';
import { UsageError } from '../command.js';
import type { UserConfig } from '../eslint-config.js';
import { adviceFor } from './advice.js';
import { examineFile, type Examination } from './examine-file.js';
import type { Diagnosis } from './model.js';
import { rubySchemasFor } from './ruby-servers.js';

const USES_CLIENT =
  /\$apollo\b|\.(?:graphql|gql)['"]|\bfrom ['"](?:@apollo\/client|@vue\/apollo|apollo-angular|@?urql|react-relay|graphql-request)|\buse\w+Mutation\(/;
const MAY_HOLD_GRAPHQL = /\bgql\b|\bgraphql\b(?![/.'"-])/i;

function holdsGraphQL(path: string): boolean {
  if (isGraphQLPath(path)) return true;
  if (path.endsWith('.rb')) return mayHoldApi(path);
  const text = readIfPossible(path) ?? '';
  return USES_CLIENT.test(text) || (MAY_HOLD_GRAPHQL.test(text) && sourcesAt(path).length > 0);
}

/** Examines one file, or each file with GraphQL in it under a folder. */
export async function diagnose(
  cwd: string,
  target: string,
  config: UserConfig,
): Promise<Diagnosis> {
  const path = resolvePath(cwd, target);
  const entry = entryAt(path);
  if (!entry) throw new UsageError(`There is no file or folder at ${path}.`);
  const outer = detachedContext(cwd, entry.isFolder ? childOf(path, 'any.graphql') : path);
  const root = rootOf(outer);
  const tree = entry.isFolder ? treeAt(outer, path) : undefined;

  const examined: Examination[] = [];
  const notLinted: string[] = [];
  for (const file of tree?.files.filter(holdsGraphQL).sort() ?? [path]) {
    const { isLinted, settings } = await config.of(file);
    const context = detachedContext(cwd, file, settings, readIfPossible(file));
    const examination = examineFile(context, !tree);
    examined.push(examination);
    if (!isLinted && !examination.skipped) notLinted.push(examination.file);
  }

  const key = (value: unknown): string | undefined => JSON.stringify(value);
  const spreads = examined.flatMap(({ file, spreads }) =>
    spreads.map((each) => ({ ...each, file })),
  );
  const missing = spreads
    .filter(({ isFound }) => !isFound)
    .map(({ name, file }) => ({ name, file }));
  const facts: Omit<Diagnosis, 'advice'> = {
    root: pathFrom(cwd, root) || '.',
    eslintConfig: config.path ? pathFrom(cwd, config.path) : null,
    configs: uniqueBy(
      examined.flatMap(({ configs }) => configs),
      key,
    ),
    apis: [...groupBy(examined, ({ api }) => key(api)).values()]
      .flatMap((group) =>
        group[0]?.api ? { ...group[0].api, files: group.map(({ file }) => file) } : [],
      )
      .sort((a, b) => b.files.length - a.files.length),
    clients: uniqueBy(
      [...clientsAmong(dependenciesOf(outer)), ...examined.flatMap(({ clients }) => clients)],
      key,
    ),
    aliases: uniqueBy(
      examined.flatMap(({ aliases }) => aliases),
      key,
    ),
    fragments: {
      found: new Set(spreads.filter(({ isFound }) => isFound).map(({ name }) => name)).size,
      missing: uniqueBy(missing, key),
    },
    rubyFiles: examined.flatMap(({ file, skipped }) =>
      file.endsWith('.rb') && !skipped ? file : [],
    ),
    rubySchemas: rubySchemasFor(
      detachedContext(cwd, outer.filename, (await config.of(outer.filename)).settings),
    ),
    skipped: examined.flatMap(({ file, skipped }) => (skipped ? { file, reason: skipped } : [])),
    notLinted,
  };
  const withoutClient = examined.flatMap(({ file, hasMutation, clients }) =>
    hasMutation && clients.length === 0 ? file : [],
  );
  return {
    ...facts,
    advice: adviceFor(facts, { withoutClient, isCut: tree?.isCut, configProblem: config.problem }),
  };
}
