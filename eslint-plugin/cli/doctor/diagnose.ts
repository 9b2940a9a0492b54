import { clientsAmong } from '../../client/libraries/packages.js';
import { groupBy, uniqueBy } from '../../common/collections.js';
import { Refusal } from '../../common/errors.js';
import { foldersFrom } from '../../files/folders.js';
import { childOf, pathFrom } from '../../files/paths.js';
import type { Project } from '../../files/project.js';
import { readIfPossible } from '../../files/read.js';
import { treeAt } from '../../files/tree.js';
import { folderOf, resolvePath } from '../../host/paths.js';
import { isGraphQLPath } from '../../parsers/file-kind.js';
import { brokenConfigsOf } from '../../project/broken-files.js';
import { unparsedFile } from '../../project/linted-file.js';
import { dependenciesIn } from '../../project/modules/dependencies.js';
import { sourcesAt } from '../../project/modules/stored-sources.js';
import { mayHoldApi } from '../../project/ownership/ruby-api.js';
import { brokenClassesOf } from '../../project/ruby-servers/broken-classes.js';
import type { UserConfig } from '../eslint-config.js';
import { adviceFor } from './advice.js';
import { examineFile, type Examination } from './examine-file.js';
import type { Diagnosis } from './model.js';
import { rubySchemasOf, serversAbove } from './ruby-servers.js';

const USES_CLIENT =
  /\$apollo\b|\.(?:graphql|gql)['"]|\bfrom ['"](?:@apollo\/client|@vue\/apollo|apollo-angular|@?urql|react-relay|graphql-request)|\buse\w+Mutation\(/;
const MAY_HOLD_GRAPHQL = /\bgql\b|\bgraphql\b(?![/.'"-])/i;

function holdsGraphQL(project: Project, path: string): boolean {
  if (isGraphQLPath(path)) return project.entryAt(path) !== undefined;
  const text = readIfPossible(project, path) ?? '';
  if (path.endsWith('.rb')) return mayHoldApi(path, text);
  return (
    USES_CLIENT.test(text) || (MAY_HOLD_GRAPHQL.test(text) && sourcesAt(project, path).length > 0)
  );
}

/** Examines one file, or each file with GraphQL in it under a folder. */
export async function diagnose(
  project: Project,
  target: string,
  config: UserConfig,
): Promise<Diagnosis> {
  const { cwd } = project;
  const path = resolvePath(cwd, target);
  const entry = project.entryAt(path);
  if (!entry) throw new Refusal(`There is no file or folder at ${path}.`);
  const folder = entry.isFolder ? path : folderOf(path);
  const above = foldersFrom(project, folder);
  const root = above.at(-1)?.path ?? cwd;
  const tree = entry.isFolder ? treeAt(project, path) : undefined;

  const examined: Examination[] = [];
  const notLinted: string[] = [];
  for (const file of tree?.files.filter((each) => holdsGraphQL(project, each)).sort() ?? [path]) {
    const { isLinted, settings } = await config.of(file);
    const examination = examineFile({ project, cwd, settings }, file, !tree);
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
  const context = { project, cwd, settings: await config.settingsIn(folder) };
  const servers = serversAbove(context, above);
  const rubySchemas = rubySchemasOf(context, servers);
  const unlintedServers: string[] = [];
  for (const { file } of rubySchemas) {
    if (!notLinted.includes(file) && !(await config.of(resolvePath(cwd, file))).isLinted)
      unlintedServers.push(file);
  }
  const broken = [
    ...brokenConfigsOf(unparsedFile(context, childOf(folder, 'any.graphql'))),
    ...examined.flatMap((each) => each.broken),
    ...servers.flatMap((server) => brokenClassesOf(context, server, true)),
  ];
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
      [
        ...clientsAmong(dependenciesIn(project, above)),
        ...examined.flatMap(({ clients }) => clients),
      ],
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
    rubySchemas,
    broken: uniqueBy(broken, ({ path }) => path).map(({ path, line, cause }) => ({
      file: pathFrom(cwd, path),
      line,
      problem: cause,
    })),
    skipped: examined.flatMap(({ file, skipped }) => (skipped ? { file, reason: skipped } : [])),
    notLinted,
  };
  const withoutClient = examined.flatMap(({ file, hasMutation, clients }) =>
    hasMutation && clients.length === 0 ? file : [],
  );
  return {
    ...facts,
    advice: adviceFor(facts, {
      withoutClient,
      unlintedServers,
      isCut: tree?.isCut,
      configProblem: config.problem,
    }),
  };
}
