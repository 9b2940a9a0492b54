import type { Nodes } from 'mdast';
import type { Range, TextFile } from '../formats/text-file.js';
import { blocksAt, type Flavor } from './blocks.js';
import { attributesIn } from './html.js';
import { destinationOf, parse, rangeOf, walk } from './parse.js';
import { fileReferencesIn } from './vitepress-files.js';

export interface Link {
  /** A `file` is a path that VitePress reads from disk, with no URL encoding. */
  syntax: 'markdown' | 'html' | 'file';
  url: string;
  /** The URL as written. */
  range: Range;
  /** Where the link starts. */
  offset: number;
  /** Whether it may rightly point at nothing: an import with no extension, or a sample. */
  isOptional?: boolean;
}

/** Each place where a link may be. The URL is captured only where it needs no decoding. */
const POSSIBLE_LINK = new RegExp(
  [
    String.raw`\]\((?=([^\s()<>\\&]{1,999})[ \r\n)]|)`,
    String.raw`\]:(?=[ \t]*([^\s<>\\&]{1,999})[ \r\n]|)`,
    String.raw`\s(?:href|src|poster)\s*=(?="([^\s"&]*)"|)`,
    String.raw`<<<|@include:|<script`,
  ].join('|'),
  'gi',
);

const LINK_ATTRIBUTES = new Set([
  'a href',
  'area href',
  'audio src',
  'iframe src',
  'img src',
  'source src',
  'track src',
  'video poster',
  'video src',
]);

/**
 * The links of a page that may matter: all whose URL `matters` accepts, and perhaps others.
 * A reference link is found at its definition, where its URL is.
 */
export function linksIn(file: TextFile, flavor: Flavor, matters: (url: string) => boolean): Link[] {
  const offsets: number[] = [];
  for (const match of file.text.matchAll(POSSIBLE_LINK)) {
    const url = match[1] ?? match[2] ?? match[3];
    if (url === undefined || matters(url)) offsets.push(match.index + match[0].length - 1);
  }

  return blocksAt(file, flavor, offsets).flatMap(({ start, markdown }) =>
    [...walk(parse(markdown))].flatMap((node) => {
      const [from, to] = rangeOf(node);
      const written = file.text.slice(start + from, start + to);
      const files = flavor === 'vitepress' ? fileReferencesIn(node, written) : [];
      return [...linksOf(node, written), ...files].map((link) => shift(link, start + from));
    }),
  );
}

/** Offsets count from the start of the node. */
function linksOf(node: Nodes, written: string): Link[] {
  if (node.type === 'html') {
    return [...attributesIn(written)]
      .filter(({ tag, name }) => LINK_ATTRIBUTES.has(`${tag} ${name}`))
      .map(({ value, range }) => ({ syntax: 'html', url: value, range, offset: range[0] }));
  }
  const destination = destinationOf(node);
  if (!destination || !('url' in node)) return [];
  const [start, end] = [destination[0] - rangeOf(node)[0], destination[1] - rangeOf(node)[0]];
  const range: Range = written[start] === '<' ? [start + 1, end - 1] : [start, end];
  return [{ syntax: 'markdown', url: node.url, range, offset: 0 }];
}

function shift(link: Link, by: number): Link {
  return { ...link, range: [link.range[0] + by, link.range[1] + by], offset: link.offset + by };
}
