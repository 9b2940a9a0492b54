// What a file's path and text say about it. Paths are relative, with forward slashes.

const GENERATED_PATH =
  /(?:^|\/)(?:__generated__|_?generated)\/|[./](?:generated|gen)\.\w+(?:\.\w+)?$/;
const VENDORED_PATH =
  /(?:^|\/)(?:node_modules|\.yarn|\.bundle|vendor\/(?:bundle|cache)|ruby\/[\d.]+\/(?:bundler\/)?gems)\//;
const TEST_FILE = /[._-](?:spec|test|cy)\.\w+$|(?:^|\/)(?:__(?:tests|mocks|fixtures)__)\//;
const TEST_FOLDER = /^(?:specs?|tests?|e2e|cypress|fixtures|testdata|mocks)$/;

const LEADING_COMMENTS = /^(?:\s|(?:#|\/\/).*|\/\*[^]*?(?:\*\/|$)|<!--[^]*?(?:-->|$))*/;
const GENERATED_NOTICE =
  /@generated\b|\bdo not (?:edit|modify)\b(?! (?:the|any|these|below)\b)|^[\W_]*(?:(?:this )?(?:file|code|schema) (?:is |was |has been )?)?(?:auto-?|automatically )?generated(?: file| code| by| with| from| automatically|[\W_]*$)/im;
const HEAD_LENGTH = 2000;

export const isGeneratedPath = (path: string): boolean => GENERATED_PATH.test(path);
export const isVendoredPath = (path: string): boolean => VENDORED_PATH.test(path);

export function isTestPath(path: string): boolean {
  const folders = path.split('/').slice(0, -1);
  // `app/graphql/types/test/` is a namespace, and `app/graphql/types/lab_test.rb` a type.
  const source = path.endsWith('.rb')
    ? folders.findIndex((name) => /^(?:app|lib)$/.test(name))
    : -1;
  if (source !== -1) return folders.slice(0, source).some((name) => TEST_FOLDER.test(name));
  return TEST_FILE.test(path) || folders.some((name) => TEST_FOLDER.test(name));
}

export function hasGeneratedHeader(text: string): boolean {
  const head = text.slice(0, HEAD_LENGTH);
  if (!/generated|do not/i.test(head)) return false;
  return GENERATED_NOTICE.test(LEADING_COMMENTS.exec(head)?.[0] ?? '');
}

const MIN_MINIFIED_LENGTH = 20_000;
const MINIFIED_LINE_LENGTH = 500;

/** Whether a script is a minifier's output: long, and with very long lines on average. */
export function isMinified(text: string): boolean {
  if (text.length < MIN_MINIFIED_LENGTH) return false;
  let linesLeft = text.length / MINIFIED_LINE_LENGTH;
  for (let at = 0; linesLeft > 0 && (at = text.indexOf('\n', at) + 1) > 0;) linesLeft--;
  return linesLeft > 0 && text.includes('function(');
}

const DEFINITION =
  /^[ \t]*(?:(?:extend[ \t]+)?(?:(?:type|interface|input|enum|union|scalar)[ \t]+[A-Z_a-z]\w*[ \t]*(?:[{=@]|implements\b|$)|schema[ \t]*[{@])|directive[ \t]*@)/m;
const OPERATION =
  /^(?:(?:query|mutation|subscription)(?:[ \t]+\w+)?[ \t]*[({@]|fragment[ \t]+\w+[ \t]+on\b)/m;

/** Whether GraphQL text defines types and holds no operation. It need not parse. */
export function looksLikeSchema(text: string): boolean {
  if (!DEFINITION.test(text)) return false;
  // Descriptions may hold sample queries.
  return !OPERATION.test(text) || !OPERATION.test(text.replace(/"""[^]*?(?:"""|$)/g, ''));
}

/** Whether a text has the placeholders of ERB, EJS, Liquid, Jinja or the shell. */
export function hasPlaceholders(text: string): boolean {
  return /<%|\{%|\{\{[ \t]*[\w.#/]+[ \t]*\}\}|\$\{\w/.test(text);
}
