import { cached } from '../syntax/collections.js';
import { perFile } from '../syntax/per-file.js';
import { FileIndex } from './files/file-index.js';
import { packageFolderOf } from './files/folders.js';
import { pathFrom } from './files/paths.js';
import { treeAt } from './files/tree.js';
import { isTestPath } from './ownership/marks.js';
import { settingsOf } from './settings.js';

const SCRIPT = /\.(?:[cm]?[jt]sx?|vue)$/;
const ERROR_LINK = /['"](?:@apollo\/client\/link\/error|@apollo\/link-error|apollo-link-error)\b/;
const OTHER_HANDLER =
  /['"]unhandledrejection['"]|\.onunhandledrejection\s*=|\bconfig\.errorHandler\s*=|['"](?:vue|apollo):error['"]|\bprovide:\s*ErrorHandler\b|\bmutate:\s*\{[^{}]{0,200}\berrorPolicy\b/;
const COMMENT = /\/\*[^]*?(?:\*\/|$)|(?<![:'"])\/\/.*/g;
const LINK_START = /\b(?:onError|ErrorLink)\s*\((?<byName>\s*[\w$.]+\s*\))?/;
const CALLED = /(?<![\w$.])[\w$.?]+(?=\s*\()/g;
const SHOWS_NOTHING =
  /^(?:console\.\w+|JSON\.\w+|is[A-Z]\w*|.*\.(?:forEach|map|some|is)|Observable|onError|ErrorLink|if|for|switch|function|return)$/;

/** Whether a script sets up something that may tell the user of every failed request. */
function handlesFailures(text: string): boolean {
  if (OTHER_HANDLER.test(text)) return true;
  if (!ERROR_LINK.test(text)) return false;
  const code = text.replace(COMMENT, '');
  const link = LINK_START.exec(code);
  if (!link || link.groups?.byName) return true;
  // A link that only writes to the console leaves the user in the dark.
  const called = argumentsAt(code, link.index).match(CALLED) ?? [];
  return !called.every((name) => SHOWS_NOTHING.test(name));
}

// The call that starts at an offset, to its closing parenthesis; and any later link, to be safe.
function argumentsAt(code: string, start: number): string {
  let depth = 0;
  for (const { 0: mark, index } of code.slice(start).matchAll(/[()]/g)) {
    depth += mark === '(' ? 1 : -1;
    if (depth === 0 && !LINK_START.test(code.slice(start + index)))
      return code.slice(start, start + index);
    if (depth === 0) break;
  }
  return code.slice(start);
}

const indexes = new Map<string, FileIndex<true>>();
const scripts = new WeakMap<readonly string[], readonly string[]>();

/**
 * Whether the linted file's package deals with failed requests in one place: an error link, or a
 * handler of unhandled rejections. The first call reads the package's scripts.
 */
export const hasFailureHandler = perFile((context): boolean => {
  if (handlesFailures(context.sourceCode.text)) return true;
  if (!settingsOf(context).discover) return false;
  const folder = packageFolderOf(context);
  const { files, isCut } = treeAt(context, folder);
  const list = cached(scripts, files, () =>
    files.filter((path) => SCRIPT.test(path) && !isTestPath(pathFrom(folder, path))),
  );
  const index = cached(
    indexes,
    folder,
    () => new FileIndex((text) => handlesFailures(text) || undefined),
  );
  return isCut || index.update(context, list).summaries.size > 0;
});
