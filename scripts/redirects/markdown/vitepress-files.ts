import { posix } from 'node:path';
import type { Nodes } from 'mdast';
import type { Link } from './links.js';

/** Captures the path, the region, and the first and last line. */
export const INCLUDE = /<!--\s*@include:\s*(\S.*?)(?:#([\w-]+))?(?:\{(\d*),(\d*)\})?\s*-->/dg;
const SNIPPET = /^<<<\s*(\S.*?)(?:#[\w-]+)?(?: ?\{[^{}]*\})?(?: ?\[.+\])?\s*$/dg;
const IMPORT = /\b(?:from|import)\s*\(?\s*['"](\.\.?\/[^'"?\n]+)/dg;

/** The files that a node has VitePress read: snippets, includes and a script's imports. */
export function fileReferencesIn(node: Nodes, written: string): Link[] {
  const find = (pattern: RegExp, isOptional: boolean): Link[] =>
    Array.from(written.matchAll(pattern), ({ 1: url = '', indices, index }) => ({
      syntax: 'file',
      url,
      range: indices?.[1] ?? [index, index],
      offset: index,
      isOptional,
    }));

  // A snippet reaches the parser spelled as a heading.
  if (node.type === 'heading') return find(SNIPPET, false);
  // VitePress includes a file even in code, and leaves the comment there if there is none.
  if (node.type === 'code') return find(INCLUDE, true);
  if (node.type !== 'html') return [];
  return written.trimStart().startsWith('<script') ? find(IMPORT, true) : find(INCLUDE, false);
}

/** The path, from the docs folder, of a file that the page `from` has VitePress read. */
export function referencedPath(from: string, reference: string): string {
  return reference.startsWith('@')
    ? posix.join('.', reference.slice(1))
    : posix.join(posix.dirname(from), reference);
}
