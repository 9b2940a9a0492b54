import emojiByName from 'markdown-it-emoji/lib/data/full.mjs';
import emoticonsByName from 'markdown-it-emoji/lib/data/shortcuts.mjs';
import type { Heading, Nodes } from 'mdast';
import { rangeOf, walk } from './parse.js';

const EMOTICONS = Object.values(emoticonsByName)
  .flat()
  .sort((a, b) => b.length - a.length)
  .map((emoticon) => emoticon.replace(/[$()*\\\]|]/g, '\\$&'));
const EMOTICON = new RegExp(
  String.raw`(?<![^\p{Z}\p{P}])(?:${EMOTICONS.join('|')})(?![^\p{Z}\p{P}])`,
  'gu',
);
const ESCAPE = /\\([!-/:-@[-`{-~])/g;
/** What markdown-it-attrs takes off the end of a heading, or off an element inside it. */
const CLOSING_ATTRIBUTES = /\{(?![.#]?\})[^{}]+\}$/;
const LEADING_ATTRIBUTES = /^\{(?![.#]?\})[^{}]+\}/;

/** The id that `{#name}` or `{id=name}` sets. A bare `{id}`, as in `/users/{id}`, empties it. */
export function idInAttributes(attributes: string): string | undefined {
  return /[{\s](?:#|id="?|id(?=[\s}]))([^\s"}]*)/.exec(attributes)?.[1];
}

/** The id of a heading in VitePress, before repeats are numbered. */
export function vitepressSlug(heading: Heading, markdown: string): string {
  const last = heading.children.at(-1);
  const attributes = last?.type === 'text' ? CLOSING_ATTRIBUTES.exec(last.value)?.[0] : undefined;
  const belongsToElement = last?.type === 'text' && last.value === attributes;
  const customId = attributes && !belongsToElement ? idInAttributes(attributes) : undefined;
  if (customId !== undefined) return customId;

  let text = '';
  for (const node of walk(heading)) {
    if (node.type === 'inlineCode') text += node.value;
    if (node.type !== 'text') continue;
    let written = textOf(node, markdown);
    if (node === last) written = written.replace(CLOSING_ATTRIBUTES, '');
    if (/[*_`)\]]/.test(markdown.charAt(rangeOf(node)[0] - 1))) {
      written = written.replace(LEADING_ATTRIBUTES, '');
    }
    text += withoutEmoji(written);
  }
  return slugify(text.replace(/~~(?=\S)((?:(?!~~).)*?[^\s~])~~/g, '$1'));
}

/** VitePress leaves an entity as it is written, so `A &amp; B` becomes `a-amp-b`. */
function textOf(node: Nodes, markdown: string): string {
  return markdown
    .slice(...rangeOf(node))
    .replace(ESCAPE, (_, character: string) => (character === '&' ? '&amp;' : character))
    .replace(/(?<![ \t])[ \t]*\r?\n[ \t>]*|\r?\n[ \t>]*/g, '');
}

function withoutEmoji(text: string): string {
  const dropKnown = (code: string, name: string): string =>
    Object.hasOwn(emojiByName, name) ? '' : code;
  return text.replace(/\S+/g, (word) =>
    word.includes('://') ? word : word.replace(/:([\w+-]+):/g, dropKnown).replace(EMOTICON, ''),
  );
}

export function slugify(text: string): string {
  const slug = text
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]|[^ -\u{10ffff}]/gu, '')
    // Any run of white space, ASCII punctuation and curly quotes parts two words.
    .split(/[\s!-/:-@[-`{-~‘’“”]+/)
    .filter(Boolean)
    .join('-')
    .toLowerCase();
  return /^\d/.test(slug) ? `_${slug}` : slug;
}
