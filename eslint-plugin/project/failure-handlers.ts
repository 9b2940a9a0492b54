import { memoize } from '../common/memoize.js';
import { scriptIn, tokenizeScript } from '../documents/script-tokens.js';
import { indexer } from '../files/file-index.js';
import { pathFrom } from '../files/paths.js';
import { treeAt, type Tree } from '../files/tree.js';
import { perFile } from '../syntax/per-file.js';
import { packageFolderOf } from './linted-file.js';
import { isTestPath } from './ownership/marks.js';
import { settingsOf } from './settings.js';

const SCRIPT = /\.(?:[cm]?[jt]sx?|vue)$/;
const TELLTALE = /link[-/]error|unhandledrejection|errorHandler|:error['"]|\bmutate:/i;
const ERROR_LINK = /^(?:@apollo\/client\/link\/error|@apollo\/link-error|apollo-link-error)\b/;
const HANDLED_EVENT = /^(?:unhandledrejection|(?:vue|apollo):error)$/;
// These match the outline of `tokenizeScript`.
const OTHER_HANDLER =
  / (?:\. onunhandledrejection =|config \. errorHandler =|provide : ErrorHandler|mutate : \{ [^{}]{0,200}\berrorPolicy) /;
const LINK_START = / (?:onError|ErrorLink) \( (?<byName>[\w$]+(?: \. [\w$]+)* \))?/;
const CALLED =
  /(?<![\w$]|\. )[\w$]+(?: \??\. [\w$]+)*(?: \?\.)?(?= \()|(?<=[)\]] )\??\. [\w$]+(?= \()/g;
const SHOWS_NOTHING =
  /^(?:console\.\w+|JSON\.\w+|is[A-Z]\w*|.*\.(?:forEach|map|some|is)|Observable|onError|ErrorLink|if|for|switch|function|return)$/;

/** Whether a script sets up something that may tell the user of every failed request. */
function handlesFailures(text: string, path: string): boolean {
  if (!TELLTALE.test(text)) return false;
  const { outline, strings } = tokenizeScript(scriptIn(path, text));
  if (OTHER_HANDLER.test(outline) || strings.some((each) => HANDLED_EVENT.test(each))) return true;
  if (!strings.some((each) => ERROR_LINK.test(each))) return false;
  const link = LINK_START.exec(outline);
  if (!link || link.groups?.byName) return true;
  // A link that only writes to the console leaves the user in the dark.
  const called = callAt(outline.slice(link.index)).match(CALLED) ?? [];
  return !called.every((name) => SHOWS_NOTHING.test(name.replaceAll(' ', '')));
}

// The first call, to its closing parenthesis; and any later link, to be safe.
function callAt(code: string): string {
  let depth = 0;
  for (const { 0: mark, index } of code.matchAll(/[()]/g)) {
    depth += mark === '(' ? 1 : -1;
    if (depth === 0) return LINK_START.test(code.slice(index)) ? code : code.slice(0, index);
  }
  return code;
}

const handlersAmong = indexer((text, path) => handlesFailures(text, path) || undefined);

const scriptsIn = memoize(({ files }: Tree, folder: string) =>
  files.filter((path) => SCRIPT.test(path) && !isTestPath(pathFrom(folder, path))),
);

/**
 * Whether the linted file's package deals with failed requests in one place: an error link, or a
 * handler of unhandled rejections. The first call reads the package's scripts.
 */
export const hasFailureHandler = perFile((context): boolean => {
  if (handlesFailures(context.sourceCode.text, context.filename)) return true;
  if (!settingsOf(context).discover) return false;
  const folder = packageFolderOf(context);
  const tree = treeAt(context.project, folder);
  return tree.isCut || handlersAmong(context.project, folder, scriptsIn(tree, folder)).size > 0;
});
