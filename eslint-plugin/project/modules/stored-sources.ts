import { cached } from '../../common/collections.js';
import { createSource } from '../../documents/create-source.js';
import { readDocumentNode } from '../../documents/document-nodes.js';
import { sourceNamedBy } from '../../documents/index.js';
import type { GraphQLSource, ImportedSource } from '../../documents/model.js';
import { scanScript, type Binding, type ScriptModule } from '../../documents/script-module.js';
import { scriptIn } from '../../documents/script-tokens.js';
import { readTemplate } from '../../documents/template-text.js';
import type { Project } from '../../files/project.js';
import { cachedReader } from '../../files/read.js';
import { isGraphQLPath } from '../../parsers/file-kind.js';
import { tryParseGraphQL } from '../../parsers/graphql-syntax.js';
import type { Node } from '../../syntax/estree.js';
import type { FileContext } from '../../syntax/types.js';
import { resolveImport } from './resolve-import.js';

/** A file on disk that holds GraphQL. */
interface StoredFile {
  /** A GraphQL file's one source, or a script's template, which is parsed when it is asked for. */
  sourceAt(index: number): GraphQLSource | undefined;
  readonly module?: ScriptModule;
}

// Bounds the recursion. The largest barrel files re-export a few hundred modules.
const MAX_REEXPORTS = 1000;
const SCRIPT_PATH = /\.(?:[cm]?[jt]sx?|vue)$/;

/** The GraphQL that an expression stands for: a template, a constant that holds one, or an import. */
export function documentAt(context: FileContext, expression: Node): GraphQLSource | undefined {
  return resolveSource(context, sourceNamedBy(context, expression));
}

/** Follows an import to a GraphQL file, or to a template that a script exports. */
export function resolveSource(
  context: FileContext,
  wanted: GraphQLSource | ImportedSource | undefined,
  visited = new Set<string>(),
): GraphQLSource | undefined {
  if (!wanted || 'ast' in wanted) return wanted;
  const { importer, source: specifier, members = [] } = wanted;
  const names = wanted.name === '*' ? members : [wanted.name, ...members];
  const path = resolveImport(context, importer, specifier);
  const visit = `${names.join('.')} ${path}`;
  if (!path || visited.has(visit) || visited.size > MAX_REEXPORTS) return undefined;
  visited.add(visit);

  const file = storedFile(context.project, path);
  if (!file?.module) return file?.sourceAt(0);
  const binding = file.module.exported(names);
  if (binding) return resolveSource(context, boundSource(path, file, binding), visited);
  for (const reexported of names[0] === 'default' ? [] : file.module.reexported) {
    const inner = { importer: path, source: reexported, name: '*', members: names };
    const source = resolveSource(context, inner, visited);
    if (source) return source;
  }
  return undefined;
}

/** Every source in a file that can be read and parsed, but for typed document nodes. */
export function sourcesAt(project: Project, path: string): GraphQLSource[] {
  const file = storedFile(project, path);
  if (!file) return [];
  const sources = file.module?.templates.map(({ isNode }, index) =>
    isNode ? undefined : file.sourceAt(index),
  );
  return (sources ?? [file.sourceAt(0)]).filter((source) => source !== undefined);
}

/** A script, as the one reader of modules sees it. */
export function scriptModuleAt(project: Project, path: string): ScriptModule | undefined {
  return storedFile(project, path)?.module;
}

function namedSource(
  path: string,
  file: StoredFile,
  name: string,
): GraphQLSource | ImportedSource | undefined {
  return boundSource(path, file, file.module?.local(name.split(/[!?]?\./)));
}

function boundSource(
  path: string,
  file: StoredFile,
  binding: Binding | undefined,
): GraphQLSource | ImportedSource | undefined {
  if (!binding) return undefined;
  return 'template' in binding ? file.sourceAt(binding.template) : { ...binding, importer: path };
}

// What an unreadable file holds is unknown. The bundler, or the linting of that file, says why.
function storedFile(project: Project, path: string): StoredFile | undefined {
  return isGraphQLPath(path) || SCRIPT_PATH.test(path) ? readStoredFile(project, path) : undefined;
}

const readStoredFile = cachedReader((text, path): StoredFile => {
  if (isGraphQLPath(path)) {
    const ast = tryParseGraphQL(text);
    const source = ast && createSource(path, text, ast);
    return { sourceAt: () => source };
  }
  const script = scriptIn(path, text);
  const module = scanScript(script);
  const sources = new Map<number, GraphQLSource | undefined>();
  const file: StoredFile = {
    module,
    sourceAt: (index) => cached(sources, index, () => read(index)),
  };
  const lookUp = (name: string): GraphQLSource | ImportedSource | undefined =>
    namedSource(path, file, name);

  function read(index: number): GraphQLSource | undefined {
    const { parts = [], interpolations = [], isNode } = module.templates[index] ?? {};
    if (isNode) return readDocumentNode(path, script.slice(...(parts[0] ?? [])), lookUp);
    const { text: graphql, isInterpolated } = readTemplate(script, parts);
    const ast = tryParseGraphQL(graphql);
    if (!ast) return undefined;
    return {
      ...createSource(path, graphql, ast, () => interpolations.map(lookUp)),
      isInterpolated,
    };
  }
  return file;
});
