import { slug as githubSlug } from 'github-slugger';
import type { Heading } from 'mdast';
import { memoize, memoizeEach } from '../../../eslint-plugin/common/memoize.js';
import type { TextFile } from '../../../eslint-plugin/common/text-file.js';
import { blocksAt, type Block } from './blocks.js';
import type { Flavor } from './dialect.js';
import { attributesIn } from './html.js';
import { parse, rangeOf, walk } from './parse.js';
import { idInAttributes, vitepressSlug } from './vitepress-slugs.js';

const POSSIBLE_HEADING = /#(?=\s|$)|^[ \t>]*(?:=+|-+)[ \t]*$/gm;
const POSSIBLE_ID = /\b(?:id|name)\s*=|\{[^{}\n]*#/gi;

export function hasAnchor(page: TextFile, flavor: Flavor, anchor: string): boolean {
  // Browsers know these without an element: the top of the page, and a text to search for.
  const id = anchor.replace(/:~:.*/, '');
  if (id === '' || id.toLowerCase() === 'top') return true;
  if (flavor === 'vitepress' && isDrawnByComponent(page)) return true;
  // GitHub's name for the top of a rendered file.
  if (flavor === 'github' && id === 'readme') return true;
  // GitHub finds a heading in any letter case, and by the prefix that it gives every id.
  const name = flavor === 'github' ? id.replace(/^user-content-/, '') : id;
  const slug = flavor === 'github' ? name.toLowerCase() : name;
  if (headingIdsOf(page, flavor).has(slug)) return true;
  const ids = explicitIdsOf(page, flavor);
  return ids.has(id) || ids.has(name);
}

/** The ids of a page that has a Vue component and no heading of its own cannot be known. */
const isDrawnByComponent = memoize(
  (page: TextFile) => /^ *<[A-Z]/m.test(page.text) && headingIdsOf(page, 'vitepress').size === 0,
);

export const headingIdsOf = memoizeEach((page: TextFile, flavor: Flavor) => {
  const ids = new Set<string>();
  const repeats = new Map<string, number>();
  for (const block of blocksMatching(page, flavor, POSSIBLE_HEADING)) {
    const markdown = block.markdown + definitionsFor(block, page);
    for (const node of walk(parse(markdown, block.dialect))) {
      const offset = rangeOf(node)[0];
      // Containers and snippets only pose as headings.
      if (node.type !== 'heading' || markdown[offset] !== page.text[block.start + offset]) continue;
      const slug = flavor === 'github' ? githubSlug(textOf(node)) : vitepressSlug(node, markdown);
      let count = repeats.get(slug) ?? 0;
      let id = slug;
      while (ids.has(id)) id = `${slug}-${(count += 1)}`;
      repeats.set(slug, count);
      ids.add(id);
    }
  }
  return ids;
});

/** Ids set in HTML or with `{#id}`. Few links need them, and tables full of them parse slowly. */
export const explicitIdsOf = memoizeEach((page: TextFile, flavor: Flavor) => {
  const ids = new Set<string>();
  for (const { start, markdown, dialect } of blocksMatching(page, flavor, POSSIBLE_ID)) {
    for (const node of walk(parse(markdown, dialect))) {
      if (node.type === 'html') {
        const [from, to] = rangeOf(node);
        const html = node.value.startsWith('<?')
          ? page.text.slice(start + from, start + to)
          : node.value;
        for (const { tag, name, value } of attributesIn(html)) {
          if (name === 'id' || (name === 'name' && tag.toLowerCase() === 'a')) ids.add(value);
        }
      } else if (node.type === 'text') {
        for (const [attributes] of node.value.matchAll(/^\{[^{}]+\}|\{[^{}]+\}$/gm)) {
          const id = idInAttributes(attributes);
          if (id) ids.add(id);
        }
      }
    }
  }
  return ids;
});

function blocksMatching(page: TextFile, flavor: Flavor, pattern: RegExp): Block[] {
  const offsets = Array.from(page.text.matchAll(pattern), (match) => match.index);
  return blocksAt(page, flavor, offsets);
}

const labelsOf = memoize(
  ({ text }: TextFile) =>
    new Set(
      Array.from(text.matchAll(/^ {0,3}(\[[^[\]]+\]):/gm), (match) => match[1]?.toLowerCase()),
    ),
);

/** `[text][label]` is a link, and so reads as `text`, only if the label is defined somewhere. */
function definitionsFor({ markdown }: Block, page: TextFile): string {
  return (markdown.match(/\[[^[\]]+\]/g) ?? [])
    .filter((label) => labelsOf(page).has(label.toLowerCase()))
    .map((label) => `\n\n${label}: #`)
    .join('');
}

function textOf(heading: Heading): string {
  return Array.from(walk(heading), (node) =>
    node.type === 'text' || node.type === 'inlineCode' ? node.value : '',
  ).join('');
}
