import type { FragmentSpreadNode } from 'graphql';
import { visit } from 'graphql/language/visitor.js';
import { clientsAmong } from '../../client/libraries/packages.js';
import { hasMutation, hasSelections, spanOf, type GraphQLSource } from '../../documents/model.js';
import { brokenFile, type BrokenFile } from '../../files/broken-file.js';
import { pathFrom } from '../../files/paths.js';
import { readText } from '../../files/read.js';
import { isGraphQLPath } from '../../parsers/file-kind.js';
import { parseGraphQL } from '../../parsers/graphql-syntax.js';
import { keepRuby } from '../../parsers/ruby.js';
import { brokenConfigsOf, brokenFilesFor } from '../../project/broken-files.js';
import { configFilesIn, declaredApisOf } from '../../project/configs/index.js';
import { readConfig } from '../../project/configs/read-data.js';
import { errorConventionOf } from '../../project/error-convention/index.js';
import { createFragmentLookup } from '../../project/fragments/lookup.js';
import { foldersAboveLinted, lintedPathOf, unparsedFile } from '../../project/linted-file.js';
import { declaredAliasesOf } from '../../project/modules/declared-aliases.js';
import { dependenciesOf } from '../../project/modules/dependencies.js';
import { sourcesAt } from '../../project/modules/stored-sources.js';
import { isExemptTest, isOwnSchema, reasonToSkip } from '../../project/ownership/index.js';
import { whyDefinitionsAreForeign } from '../../project/ownership/type-definitions.js';
import { fitsSchema } from '../../project/schemas/fit.js';
import { schemaOf, schemaSourcesOf } from '../../project/schemas/index.js';
import type { SchemaSource } from '../../project/schemas/source.js';
import { settingsOf } from '../../project/settings.js';
import type { FileContext, ProjectContext } from '../../syntax/types.js';
import type { Api, Diagnosis, SchemaOrigin } from './model.js';

/** What the plugin knows when it lints one file. */
export interface Examination extends Pick<Diagnosis, 'configs' | 'aliases' | 'clients'> {
  readonly file: string;
  readonly skipped: string | undefined;
  readonly api: Omit<Api, 'files'> | undefined;
  readonly hasMutation: boolean;
  readonly broken: readonly BrokenFile[];
  readonly spreads: readonly { name: string; isFound: boolean }[];
}

/** `isAskedFor` makes it look for a schema even if the file has no operation. */
export function examineFile(outer: ProjectContext, path: string, isAskedFor: boolean): Examination {
  const context = unparsedFile(outer, path);
  const skipped =
    reasonToSkip(context) ??
    (isExemptTest(context) ? 'it is a test, and the lintTests setting is off' : undefined);
  const sources = skipped ? [] : sourcesAt(context.project, path);
  const operations = sources.filter(hasSelections);
  const hasForeignTypes = sources.some((source) => !isOwnSchema(context, source));
  const ofTypes =
    hasForeignTypes &&
    `only its type definitions: ${whyDefinitionsAreForeign(context) ?? 'they are client-side types'}`;
  const isScript = !/\.(?:rb|graphqls?|gql)$/.test(path);
  const usesApi = operations.length > 0 || (isAskedFor && !skipped && isScript);
  return {
    file: pathFrom(context.cwd, path),
    skipped: skipped ?? (ofTypes || undefined),
    api: usesApi ? apiOf(context, operations[0]) : undefined,
    spreads: operations.flatMap((source) => spreadsOf(context, source)),
    hasMutation: operations.some(hasMutation),
    broken: [
      ...brokenConfigsOf(context),
      ...brokenFilesFor(context, operations),
      ...(skipped ? [] : faultOf(context)),
    ],
    clients: clientsAmong(dependenciesOf(context)),
    configs: configsOf(context),
    aliases: usesApi ? aliasesOf(context) : [],
  };
}

function faultOf({ project, filename: path }: FileContext): BrokenFile[] {
  let text: string | undefined;
  try {
    text = readText(project, path);
    if (isGraphQLPath(path)) parseGraphQL(text);
    else if (path.endsWith('.rb')) keepRuby(text);
    return [];
  } catch (error) {
    return [brokenFile(path, error, text)];
  }
}

function apiOf(context: FileContext, document: GraphQLSource | undefined): Examination['api'] {
  const originOf = ({ paths, foundBy, namedIn }: SchemaSource): SchemaOrigin => ({
    paths: paths.map((path) => pathFrom(context.cwd, path)),
    foundBy,
    namedIn: namedIn && pathFrom(context.cwd, namedIn),
  });
  const used = schemaOf(context, document);
  const unusable: Api['unusable'][number][] = [];
  let schema: SchemaOrigin | null = null;
  for (const source of schemaSourcesOf(context)) {
    const reading = source.read();
    if (!reading.schema) {
      const problem = reading.problem.replaceAll(`${context.cwd}/`, '');
      unusable.push({ ...originOf(source), problem });
    } else if (reading.schema === used || (document && fitsSchema(document.ast, reading.schema))) {
      schema = originOf(source);
      break;
    }
  }
  return { schema, unusable, errors: errorConventionOf(context, undefined, document) };
}

function spreadsOf(context: FileContext, source: GraphQLSource): Examination['spreads'] {
  const spreads: FragmentSpreadNode[] = [];
  visit(source.ast, { FragmentSpread: (node) => void spreads.push(node) });
  const fragmentNamed = createFragmentLookup(context, source);
  // The lookup takes a script's own templates from ESLint's tree, and here there is none.
  const isInFile = (name: string): boolean =>
    sourcesAt(context.project, lintedPathOf(context)).some(({ ast }) =>
      ast.definitions.some(
        (node) => node.kind === 'FragmentDefinition' && node.name.value === name,
      ),
    );
  return spreads
    .filter(({ name }) => !source.isInterpolated(...spanOf(name)))
    .map(({ name: { value: name } }) => ({
      name,
      isFound: isInFile(name) || fragmentNamed(name) !== undefined,
    }));
}

function configsOf(context: FileContext): Diagnosis['configs'] {
  if (!settingsOf(context).discover) return [];
  const apis = declaredApisOf(context);
  return foldersAboveLinted(context)
    .flatMap(configFilesIn)
    .flatMap(({ file, format: { tool }, key }) => {
      const problem = readConfig(context.project, file).broken?.cause;
      const declares = apis.some((api) => api.file === file && api.tool === tool);
      // package.json and tsconfig.json are there for other reasons.
      const isOwnFile = !key && !/tsconfig[^\\/]*$/.test(file);
      if (!declares && !isOwnFile) {
        return problem ? { file: pathFrom(context.cwd, file), tool: 'project', problem } : [];
      }
      const silence = declares
        ? undefined
        : 'it names no schema that can be told without running it';
      return { file: pathFrom(context.cwd, file), tool, problem: problem ?? silence };
    });
}

function aliasesOf(context: FileContext): Diagnosis['aliases'] {
  const given = Object.entries(settingsOf(context).aliases).map(([pattern, target]) => ({
    pattern,
    targets: [target],
    file: 'the aliases setting',
  }));
  const declared = declaredAliasesOf(context, lintedPathOf(context)).map((alias) => ({
    pattern: alias.pattern,
    targets: alias.targets.map((target) => pathFrom(context.cwd, target)),
    file: pathFrom(context.cwd, alias.file),
  }));
  return [...given, ...declared];
}
