import { compareText } from '../../eslint-plugin/common/collections.js';
import type { TextFile } from '../../eslint-plugin/common/text-file.js';
import type { Literal } from '../../eslint-plugin/config-evaluator/values.js';
import { NON_ASCII, percentEncode, splitUrl } from './addresses/url.js';
import type { Day } from './formats/dates.js';
import { fieldsOf, frontMatterOf, writeScalar } from './formats/front-matter.js';
import { LEDGER, versionFor, type LedgerData } from './formats/ledger.js';
import type { Redirect } from './formats/redirect.js';
import { DATE_KEY, TARGET_KEY } from './formats/stub.js';
import { applyEdits, newFile, withLineEndingsOf, type Edit } from './formats/text-file.js';
import type { HostRule } from './hosts/rule.js';
import type { Link } from './markdown/link.js';

/** The body of a stub that has none of its own. */
export const STUB_BODY = /^\s*(?:This page has moved to \[a new address\]\(\S+\)\.\s*)?$/;

/** The stub that takes the place of a page. With `rewrites`, its `link` differs from its `url`. */
export function renderStub(page: TextFile, url: string, link: string, removeDate: Day): TextFile {
  const text = `---
${TARGET_KEY}: ${writeScalar(url)}
${DATE_KEY}: ${writeScalar(removeDate)}
---

This page has moved to [a new address](${escapeInLink(link)}).
`;
  return newFile(page.path, withLineEndingsOf(page, text));
}

/** Makes a stub of a page by adding to its front matter, so that its text is kept. */
export function renderStubWithBody(page: TextFile, url: string, removeDate: Day): TextFile {
  const target = `${TARGET_KEY}: ${writeScalar(storable(page, url))}\n`;
  const date = `${DATE_KEY}: ${writeScalar(removeDate)}`;
  const frontMatter = frontMatterOf(page.text);
  const [oldDate] = frontMatter ? fieldsOf(page.text, frontMatter, DATE_KEY) : [];
  const edit = (range: Edit['range'], text: string): TextFile =>
    applyEdits(page, [{ range, text: withLineEndingsOf(page, text) }]);

  if (!frontMatter) return edit([0, 0], `---\n${target}${date}\n---\n\n`);
  if (oldDate) return edit(oldDate.entry, target + date);
  return edit([frontMatter.range[1], frontMatter.range[1]], `${target}${date}\n`);
}

export type Entries = Map<string, unknown>;

/** Keys that this release does not know are kept, and the version rises only if an entry needs it. */
export function renderLedger(
  ledger: TextFile | undefined,
  update: (entries: Entries) => void,
): TextFile {
  const data: LedgerData = ledger ? JSON.parse(ledger.text) : { version: 1, redirects: {} };
  const entries = new Map(Object.entries(data.redirects));
  update(entries);
  const added = [...entries.keys()].filter((key) => !Object.hasOwn(data.redirects, key));
  const version = added.reduce((least, key) => Math.max(least, versionFor(key)), data.version);
  const redirects = Object.fromEntries([...entries].sort(([a], [b]) => compareText(a, b)));
  const text = `${JSON.stringify({ ...data, version, redirects }, null, 2)}\n`;
  return newFile(LEDGER, ledger ? withLineEndingsOf(ledger, text) : text);
}

export function renderTarget({ kind, file, range }: Redirect, url: string): Edit {
  const value = storable(file, url);
  const text =
    kind === 'entry' ? JSON.stringify(value) : writeScalar(value, file.text.slice(...range));
  return { range, text };
}

/** Changes the URL of a link. A query and an anchor that stay keep their bytes. */
export function renderLink(page: TextFile, link: Link, url: string): Edit {
  if (link.syntax === 'file') return { range: link.range, text: url };

  const written = page.text.slice(...link.range);
  if (link.syntax === 'yaml') {
    return { range: link.range, text: writeScalar(storable(page, url), written) };
  }
  const escape = (text: string): string =>
    storable(page, escapeInLink(text, written.includes(' ')));
  const [before, after] = [splitUrl(link.url), splitUrl(url)];
  const pathLength = written.search(/\\?(?:\?|(?<!&)#)/);
  const keepsSuffix = pathLength >= 0 && before.query + before.hash === after.query + after.hash;
  return keepsSuffix
    ? { range: [link.range[0], link.range[0] + pathLength], text: escape(after.path) }
    : { range: link.range, text: escape(url) };
}

/** The target of a host's rule, which may stand in quotes or among fields that spaces part. */
export function renderRuleTarget({ range }: HostRule, url: string): Edit {
  return { range, text: percentEncode(url, /[^!-~]+|["'\\*]/g) };
}

/** The text between the quotes of a JavaScript string. */
export function renderLiteral({ file, range, quote }: Literal, value: string): Edit {
  const text = storable(file, value).replace(/['"`\\]|\$(?=\{)/g, (character) =>
    [quote, '\\', quote === '`' && '$'].includes(character) ? `\\${character}` : character,
  );
  return { range, text };
}

/** Safe in a Markdown link, in a table cell and in an HTML attribute with or without quotes. */
function escapeInLink(url: string, allowsSpaces = false): string {
  const escaped = percentEncode(url, /[()<>\\|"'`]|[^\S ]/g).replace(/&(?=#?\w+;)/g, '&amp;');
  return allowsSpaces ? escaped : escaped.replaceAll(' ', '%20');
}

/** The code page of a file that is not Unicode is unknown, so only ASCII is written into it. */
function storable(file: TextFile, url: string): string {
  return file.encoding === 'latin1' ? percentEncode(url, NON_ASCII) : url;
}
