import { decodeString } from 'micromark-util-decode-string';
import type { Range } from '../formats/text-file.js';

export interface Attribute {
  tag: string;
  name: string;
  value: string;
  /** The value as written, without its quotes. */
  range: Range;
}

const TAG =
  /<!--[^]*?(?:-->|$)|<(script|style|textarea)(?=[\s>])[^]*?(?:<\/\1>|$)|<([a-z][\w-]*)(\s(?:"[^"]*"|'[^']*'|[^"'<>])*)>/gi;
const ATTRIBUTE = /\s([^\s=]+)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s"']+))/dg;

/** The attributes of the tags in some HTML, leaving out comments and scripts. */
export function* attributesIn(html: string): Generator<Attribute> {
  for (const { 2: tag, 3: attributes, index } of html.matchAll(TAG)) {
    if (!tag || !attributes) continue;
    const offset = index + 1 + tag.length;
    for (const { 1: name = '', indices } of attributes.matchAll(ATTRIBUTE)) {
      const [start, end] = indices?.[2] ?? indices?.[3] ?? indices?.[4] ?? [0, 0];
      yield {
        tag: tag.toLowerCase(),
        name: name.toLowerCase(),
        value: decodeEntities(attributes.slice(start, end)).trim(),
        range: [offset + start, offset + end],
      };
    }
  }
}

function decodeEntities(text: string): string {
  return text.replace(/&#?\w+;/g, (entity) => decodeString(entity));
}

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}
