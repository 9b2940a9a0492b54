import { createSource } from '../../documents/create-source.js';
import { sourceNamedBy } from '../../documents/index.js';
import type { GraphQLSource, ImportedSource } from '../../documents/model.js';
import { scanScript, type Binding, type ScriptModule } from '../../documents/script-module.js';
import { readTemplate } from '../../documents/template-text.js';
import { isGraphQLPath } from '../../parsers/file-kind.js';
import { tryParseGraphQL } from '../../parsers/graphql-syntax.js';
import type { Node } from '../../syntax/estree.js';
import type { FileContext } from '../../syntax/types.js';
import { cachedReader } from '../files/cache.js';
import { resolveImport } from './resolve-import.js';

/** A file on disk that holds GraphQL. */
interface StoredFile {
  /** A GraphQL file's one source, or a source for each template of a script. */
  readonly sources: readonly (GraphQLSource | undefined)[];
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
  const { importer, source: specifier, name } = wanted;
  const path = resolveImport(context, importer, specifier);
  if (!path || visited.has(`${name} ${path}`) || visited.size > MAX_REEXPORTS) return undefined;
  visited.add(`${name} ${path}`);

  const file = storedFile(path);
  if (!file?.module) return file?.sources[0];
  const binding = file.module.exports.get(name);
  if (binding) return resolveSource(context, boundSource(path, file, binding), visited);
  for (const reexported of name === 'default' ? [] : file.module.reexported) {
    const source = resolveSource(context, { importer: path, source: reexported, name }, visited);
    if (source) return source;
  }
  return undefined;
}

/** Every source in a file that can be read and parsed. */
export function sourcesAt(path: string): GraphQLSource[] {
  return storedFile(path)?.sources.filter((source) => source !== undefined) ?? [];
}

function boundSource(
  path: string,
  file: StoredFile,
  binding: Binding | undefined,
): GraphQLSource | ImportedSource | undefined {
  if (!binding) return undefined;
  return 'template' in binding ? file.sources[binding.template] : { ...binding, importer: path };
}

function storedFile(path: string): StoredFile | undefined {
  if (!isGraphQLPath(path) && !SCRIPT_PATH.test(path)) return undefined;
  try {
    return readStoredFile(path);
  } catch {
    // What it holds is unknown. The bundler, or the linting of that file, says why.
    return undefined;
  }
}

const readStoredFile = cachedReader((text, path): StoredFile => {
  if (isGraphQLPath(path)) {
    const ast = tryParseGraphQL(text);
    return { sources: [ast && createSource(path, text, ast)] };
  }
  const script = path.endsWith('.vue') ? scriptBlocksOf(text) : text;
  const module = scanScript(script);
  const sources = module.templates.map(({ parts, interpolations }) => {
    const template = readTemplate(script, parts);
    const ast = tryParseGraphQL(template.text);
    if (!ast) return undefined;
    const source = createSource(path, template.text, ast, () =>
      interpolations.map((name) => boundSource(path, file, module.locals.get(name))),
    );
    return { ...source, isInterpolated: template.isInterpolated };
  });
  const file: StoredFile = { sources, module };
  return file;
});

function scriptBlocksOf(component: string): string {
  const blocks = component.matchAll(/<script\b[^>]*>([^]*?)(?:<\/script>|$)/g);
  return Array.from(blocks, ([, script]) => script).join('\n');
}
