/* The files that a page has its generator read: snippets, includes and imports. */
import type { Nodes } from 'mdast';
import { posix } from 'node:path';
import type { Range } from '../../../eslint-plugin/common/text-file.js';
import type { Dialect } from './dialect.js';
import type { Link } from './link.js';

export interface Reference {
  path: string;
  /** Where the path starts. */
  start: number;
  whole: Range;
  region: string | undefined;
  /** The first and last line, as in `3,` or `1,10`. */
  lines: string | undefined;
}

/** It stops at the next comment, so that many that are not closed cost no more than one. */
const INCLUDE = /(<!--\s*@include:)([^]*?)(-->|(?=<!--)|$)/g;
const IMPORT = /\b(?:from|import)\s*(?:\(\s*)?['"](\.\.?\/[^'"?\n]+)/dg;

export function fileReferencesIn(node: Nodes, written: string, dialect: Dialect): Link[] {
  if (dialect === 'mdx') {
    return node.type === 'paragraph' && /^(?:im|ex)port /.test(written) ? importsIn(written) : [];
  }
  if (dialect === 'github') return [];
  // A snippet reaches the parser spelled as a heading.
  if (node.type === 'heading') return written.startsWith('<<<') ? snippetIn(written) : [];
  if (node.type === 'html' && written.trimStart().startsWith('<script')) return importsIn(written);
  if (node.type !== 'html' && node.type !== 'code') return [];
  // VitePress includes a file even in code, and leaves the comment there if there is none.
  return includesIn(written).map(({ path, start, whole }) => ({
    ...fileLink(path, start, whole[0]),
    isOptional: node.type === 'code',
  }));
}

export function includesIn(text: string): Reference[] {
  return [...text.matchAll(INCLUDE)].flatMap((match) => {
    const [whole, opening = '', inside = '', closing] = match;
    const written = inside.trim();
    if (!closing || written === '' || /[\r\n]/.test(written)) return [];
    const [rest, lines] = splitEnd(written, /\{(\d*,\d*)\}$/);
    const [path, region] = splitEnd(rest, /#([\w-]+)$/);
    const start = match.index + opening.length + inside.length - inside.trimStart().length;
    return [{ path, start, whole: [match.index, match.index + whole.length], region, lines }];
  });
}

/** The relative imports of a script. */
export function importsIn(script: string): Link[] {
  return Array.from(script.matchAll(IMPORT), ({ 1: path = '', indices, index }) => ({
    ...fileLink(path, indices?.[1]?.[0] ?? index, index),
    isOptional: true,
  }));
}

function snippetIn(line: string): Link[] {
  const written = line.slice('<<<'.length).trimStart();
  const title = written.trimEnd().endsWith(']') ? written.indexOf('[', 1) : -1;
  const untitled = (title < 0 ? written : written.slice(0, title)).trimEnd();
  const [path] = splitEnd(splitEnd(untitled, /\{([^{}]*)\}$/)[0].trimEnd(), /#([\w-]+)$/);
  return path === '' ? [] : [fileLink(path, line.length - written.length, 0)];
}

/** A text without the end that a pattern matches, and what the pattern captures. */
function splitEnd(text: string, end: RegExp): [string, string | undefined] {
  const match = end.exec(text);
  return match?.index ? [text.slice(0, match.index), match[1]] : [text, undefined];
}

function fileLink(url: string, start: number, offset: number): Link {
  return { syntax: 'file', url, range: [start, start + url.length], offset };
}

/** The path, from the docs folder, of a file that the page `from` refers to. */
export function referencedPath(from: string, reference: string): string {
  return reference.startsWith('@')
    ? posix.join('.', reference.slice(1))
    : posix.join(posix.dirname(from), reference);
}
