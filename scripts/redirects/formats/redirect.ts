import type { Range, TextFile } from '../../../eslint-plugin/common/text-file.js';
import type { Day } from './dates.js';

/** A stub, or an entry of `redirects.json`. */
export interface Redirect {
  kind: 'stub' | 'entry';
  /** The path of the page that was here. */
  from: string;
  /** For an entry that redirects one heading of that page: its anchor, without the `#`. */
  anchor?: string;
  /** The file in which the redirect is written. A relative target starts from its folder. */
  file: TextFile;
  /** Undefined where the target is not valid. */
  url: string | undefined;
  /** The target as written, with its quotes. */
  range: Range;
  expiry?: { day: Day; offset: number };
}

/** Something that makes a stub or `redirects.json` invalid. */
export interface Fault {
  file: TextFile;
  offset: number;
  message: string;
}

/** The key of an entry in `redirects.json`, and of any redirect among the others. */
export function keyOf({ from, anchor }: Pick<Redirect, 'from' | 'anchor'>): string {
  return anchor === undefined ? from : `${from}#${anchor}`;
}

const SCHEME = /^[a-z][a-z\d+.-]*:/i;

export function isExternal(url: string): boolean {
  return SCHEME.test(url) || url.startsWith('//');
}

/** Says what is wrong with a target, to follow the name of the place that holds it. */
export function problemWithTarget(url: string): string | undefined {
  const advice = 'Give the relative path of a page, or an http(s) URL.';
  if (url === '') return `is empty. ${advice}`;
  if (/\p{Cc}/u.test(url)) return `holds a control character. ${advice}`;
  if (!isExternal(url)) return undefined;
  const scheme = SCHEME.exec(url)?.[0];
  if (scheme && !/^https?:$/i.test(scheme)) return `has the scheme "${scheme}". ${advice}`;
  return /^https?:\/\//i.test(url) && URL.canParse(url)
    ? undefined
    : `is not a whole URL. ${advice}`;
}
