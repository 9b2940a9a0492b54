import type { Import } from '../flow/variables.js';
import { isGraphQLPath } from '../parsers/file-kind.js';
import { tryParseGraphQL, type GraphQLTree } from '../parsers/graphql-syntax.js';
import type { FileContext } from '../syntax/types.js';
import type { GraphQLSource } from './document.js';
import { cachedReader } from './file-cache.js';
import { resolveImport } from './import-paths.js';
import { scanScript, type Binding, type ScriptModule } from './script-module.js';
import { readTemplate } from './template-text.js';

/** A file on disk that holds GraphQL. */
interface StoredFile {
  /** A GraphQL file's one source, or a source for each template of a script. */
  readonly sources: readonly (GraphQLSource | undefined)[];
  readonly module?: ScriptModule;
}

const IMPORT_COMMENT = /^#\s*import\b[^'"]*(['"])(.+?)\1/;
// Bounds the recursion. The largest barrel files re-export a few hundred modules.
const MAX_REEXPORTS = 1000;
const SCRIPT_PATH = /\.(?:[cm]?[jt]sx?|vue)$/;

/** A source that includes what its `#import` comments name, and whatever is `interpolated`. */
export function createSource(
  path: string,
  text: string,
  ast: GraphQLTree,
  interpolated: (context: FileContext) => (GraphQLSource | undefined)[] = () => [],
): GraphQLSource {
  return {
    ast,
    text,
    isInterpolated: () => false,
    includes(context) {
      const imported = ast.comments.map((range) => {
        const specifier = IMPORT_COMMENT.exec(text.slice(...range))?.[2];
        return specifier
          ? importedSource(context, path, { source: specifier, name: 'default' })
          : undefined;
      });
      return [...imported, ...interpolated(context)].filter((source) => source !== undefined);
    },
  };
}

/** The GraphQL behind an import: a GraphQL file, or a template that a script exports. */
export function importedSource(
  context: FileContext,
  importer: string,
  { source: specifier, name }: Import,
  visited = new Set<string>(),
): GraphQLSource | undefined {
  const path = resolveImport(context, importer, specifier);
  if (!path || visited.has(`${name} ${path}`) || visited.size > MAX_REEXPORTS) return undefined;
  visited.add(`${name} ${path}`);

  const file = storedFile(path);
  if (!file?.module) return file?.sources[0];
  const binding = file.module.exports.get(name);
  if (binding) return boundSource(context, path, file, binding, visited);
  for (const reexported of name === 'default' ? [] : file.module.reexported) {
    const source = importedSource(context, path, { source: reexported, name }, visited);
    if (source) return source;
  }
  return undefined;
}

/** Every source in a file that can be read and parsed. */
export function sourcesAt(path: string): GraphQLSource[] {
  return storedFile(path)?.sources.filter((source) => source !== undefined) ?? [];
}

function boundSource(
  context: FileContext,
  path: string,
  file: StoredFile,
  binding: Binding | undefined,
  visited?: Set<string>,
): GraphQLSource | undefined {
  if (!binding) return undefined;
  if ('template' in binding) return file.sources[binding.template];
  return importedSource(context, path, binding, visited);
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
    const source = createSource(path, template.text, ast, (context) =>
      interpolations.map((name) => boundSource(context, path, file, module.locals.get(name))),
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
