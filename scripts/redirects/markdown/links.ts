import type { Nodes } from 'mdast';
import type { Range, TextFile } from '../../../eslint-plugin/common/text-file.js';
import { blocksAt } from './blocks.js';
import { dialectOf, type Dialect, type Flavor } from './dialect.js';
import { fileReferencesIn } from './file-references.js';
import { frontMatterLinksIn } from './front-matter-links.js';
import { htmlLinksIn } from './html-links.js';
import type { Link } from './link.js';
import { destinationOf, parse, rangeOf, walk } from './parse.js';

/**
 * Each place where a link may be. The URL is captured only where it needs no decoding. Searching
 * for each in turn is faster than for all at once.
 */
const POSSIBLE_LINKS = [
  /\](?:\((?=([^\s()<>\\&]{1,999})[ \r\n)]|)|:(?=[ \t]*([^\s<>\\&]{1,999})[ \r\n]|))/g,
  /(?:href|src|poster)\s*=(?="([^\s"&'`]*)"|)|srcset\s*=/gi,
];
const POSSIBLE_FILES: Record<Dialect, RegExp[]> = {
  github: [],
  vitepress: [/<<<|@include:|<script/g],
  mdx: [/^(?:im|ex)port /gm],
};

/**
 * The links of a page that may matter: all whose URL `matters` accepts, and perhaps others.
 * A reference link is found at its definition, where its URL is.
 */
export function linksIn(file: TextFile, flavor: Flavor, matters: (url: string) => boolean): Link[] {
  const offsets: number[] = [];
  for (const pattern of [...POSSIBLE_LINKS, ...POSSIBLE_FILES[dialectOf(file.path, flavor)]]) {
    for (const match of file.text.matchAll(pattern)) {
      const url = match[1] ?? match[2];
      if (url === undefined || matters(url)) offsets.push(match.index + match[0].length - 1);
    }
  }

  const inBody = blocksAt(file, flavor, offsets).flatMap(({ start, markdown, dialect }) =>
    [...walk(parse(markdown, dialect))].flatMap((node) => {
      const [from, to] = rangeOf(node);
      const written = file.text.slice(start + from, start + to);
      return [...linksOf(node, written, dialect), ...fileReferencesIn(node, written, dialect)].map(
        (link) => shift(link, start + from),
      );
    }),
  );
  // Other generators have keys of the same names, which are worth moving but cannot be judged.
  const inFrontMatter = frontMatterLinksIn(file).map((link) =>
    flavor === 'vitepress' ? link : { ...link, isOptional: true },
  );
  return [...inFrontMatter, ...inBody];
}

/** Offsets count from the start of the node. */
function linksOf(node: Nodes, written: string, dialect: Dialect): Link[] {
  if (node.type === 'html') return htmlLinksIn(written, dialect !== 'github');
  const destination = destinationOf(node);
  if (!destination || !('url' in node)) return [];
  const [start, end] = [destination[0] - rangeOf(node)[0], destination[1] - rangeOf(node)[0]];
  const range: Range = written[start] === '<' ? [start + 1, end - 1] : [start, end];
  return [{ syntax: 'markdown', url: node.url, range, offset: 0 }];
}

function shift(link: Link, by: number): Link {
  return { ...link, range: [link.range[0] + by, link.range[1] + by], offset: link.offset + by };
}
