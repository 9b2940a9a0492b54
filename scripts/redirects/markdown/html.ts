import { decodeString } from 'micromark-util-decode-string';
import type { Range } from '../../../eslint-plugin/common/text-file.js';

export interface Attribute {
  /** As written, since a capital marks a component. */
  tag: string;
  name: string;
  value: string;
  /** The value as written, without its quotes. */
  range: Range;
}

const TAG =
  /<!--[^]*?(?:-->|$)|<(script|style|textarea)(?=[\s>])[^]*?(?:<\/\1>|$)|<([a-z][\w.-]*)(?=\s)/gi;
/** Also steps over a string that is no attribute's value, as in a JSX expression. */
const ATTRIBUTE =
  /\s*(?:([^\s"'<>=]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s"'<>]+)))?|"[^"]*"|'[^']*')/dy;

/** The attributes of the tags in some HTML, leaving out comments and scripts. */
export function attributesIn(html: string): Attribute[] {
  const attributes: Attribute[] = [];
  TAG.lastIndex = 0;
  for (let opening = TAG.exec(html); opening; opening = TAG.exec(html)) {
    const tag = opening[2];
    if (!tag) continue;
    ATTRIBUTE.lastIndex = TAG.lastIndex;
    for (let match = ATTRIBUTE.exec(html); match; match = ATTRIBUTE.exec(html)) {
      // No text is read twice, even where the tag is never closed.
      TAG.lastIndex = ATTRIBUTE.lastIndex;
      const range = match.indices?.[2] ?? match.indices?.[3] ?? match.indices?.[4];
      if (!range) continue;
      const value = decodeEntities(html.slice(...range)).trim();
      attributes.push({ tag, name: (match[1] ?? '').toLowerCase(), value, range });
    }
  }
  return attributes;
}

export function decodeEntities(text: string): string {
  return text.replace(/&#?\w+;/g, (entity) => decodeString(entity));
}

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}
