import type { NameNode, StringValueNode } from 'graphql';
import { spanOf, type GraphQLDocument } from '../../documents/model.js';
import type { Name } from '../model.js';
import { Prose, UNKNOWN, type Span } from '../prose.js';

const QUOTED: Omit<Span, 'start' | 'end'> = {
  escapes: /\\(?:u\{[\da-f]+\}|u[\da-f]{4}|.)/gi,
  survives: () => true,
};
const BLOCK: Omit<Span, 'start' | 'end'> = { survives: (content) => !/["\\]$/.test(content) };

export function nameOf(document: GraphQLDocument, node: NameNode): Name | undefined {
  const [start, end] = spanOf(node);
  if (document.isInterpolated(start, end)) return undefined;
  return { text: node.value, range: document.rangeOf(start, end) };
}

export function proseOf(document: GraphQLDocument, node: StringValueNode): Prose {
  const [opening, closing] = spanOf(node);
  const [quotes, style] = node.block ? [3, BLOCK] : [1, QUOTED];
  const parts = splitAtInterpolations(document, opening + quotes, closing - quotes, style);
  return new Prose(document, document.rangeOf(opening, closing), parts);
}

function splitAtInterpolations(
  document: GraphQLDocument,
  start: number,
  end: number,
  { escapes, survives }: typeof QUOTED,
): (Span | typeof UNKNOWN)[] {
  if (!document.isInterpolated(start, end)) return [{ start, end, escapes, survives }];
  const parts: (Span | typeof UNKNOWN)[] = [];
  let from = start;
  for (let offset = start; offset < end; offset++) {
    if (!document.isInterpolated(offset, offset + 1)) continue;
    if (from < offset) parts.push({ start: from, end: offset, escapes, survives });
    parts.push(UNKNOWN);
    from = offset + 1;
  }
  return [...parts, { start: from, end, escapes, survives }];
}
