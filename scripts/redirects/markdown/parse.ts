import type { Nodes, Root } from 'mdast';
import { gfmTable } from 'micromark-extension-gfm-table';
import remarkParse from 'remark-parse';
import { unified } from 'unified';
import type { Range } from '../../../eslint-plugin/common/text-file.js';
import type { Dialect } from './dialect.js';

interface Token {
  start: { offset: number };
  end: { offset: number };
}

const destinations = new WeakMap<object, Range>();

function recordDestination(this: { stack: object[] }, { start, end }: Token): undefined {
  const node = this.stack.at(-1);
  if (node) destinations.set(node, [start.offset, end.offset]);
}

// Tables need no nodes of their own: it is enough that a cell ends the code span or link in it.
const processor = unified()
  .use(remarkParse)
  .data('micromarkExtensions', [gfmTable()])
  .data('fromMarkdownExtensions', [
    { enter: { resourceDestination: recordDestination, definitionDestination: recordDestination } },
  ])
  .freeze();

// MDX has no indented code, so that what is inside a component can be indented.
const mdxProcessor = processor().data('micromarkExtensions', [
  gfmTable(),
  { disable: { null: ['codeIndented'] } },
]);

export function parse(markdown: string, dialect?: Dialect): Root {
  return (dialect === 'mdx' ? mdxProcessor : processor).parse(markdown);
}

/** Where the URL of a link, an image or a definition is written, with any angle brackets. */
export function destinationOf(node: Nodes): Range | undefined {
  return destinations.get(node);
}

export function rangeOf({ position }: Nodes): Range {
  return [position?.start.offset ?? 0, position?.end.offset ?? 0];
}

/** A node and all that is inside it, in the order of the text. */
export function* walk(root: Nodes): Generator<Nodes> {
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    yield node;
    if ('children' in node) for (const child of node.children.toReversed()) pending.push(child);
  }
}
