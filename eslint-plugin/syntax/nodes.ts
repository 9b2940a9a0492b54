import type { TSESTree } from '@typescript-eslint/utils';
import { addTo, cached, countAtOrBefore } from '../common/collections.js';
import { perFile } from './per-file.js';
import type { FileContext } from './types.js';

type NodeType = `${TSESTree.AST_NODE_TYPES}`;
export type NodeOf<Type extends NodeType> = TSESTree.Node extends infer Node
  ? Node extends { type: infer Actual extends string }
    ? `${Actual}` extends Type
      ? Node
      : never
    : never
  : never;

const nodesByType = perFile(({ sourceCode }) => {
  const index = new Map<string, TSESTree.Node[]>();
  const pending: TSESTree.Node[] = [sourceCode.ast];
  for (let node = pending.pop(); node; node = pending.pop()) {
    addTo(index, node.type, node);

    const members = node as unknown as Record<string, TSESTree.Node | (TSESTree.Node | null)[]>;
    const keys = sourceCode.visitorKeys[node.type] ?? [];
    for (let position = keys.length - 1; position >= 0; position--) {
      const child = members[keys[position] as string];
      if (!Array.isArray(child)) {
        if (child) pending.push(child);
        continue;
      }
      for (let item = child.length - 1; item >= 0; item--) {
        if (child[item]) pending.push(child[item] as TSESTree.Node);
      }
    }
  }
  return index;
});

/**
 * The script's nodes of one type, in source order. The first call walks the whole file, so test
 * the text for a telltale word first.
 */
export function nodesOfType<Type extends NodeType>(
  context: FileContext,
  type: Type,
): readonly NodeOf<Type>[] {
  return (nodesByType(context).get(type) ?? []) as NodeOf<Type>[];
}

const starts = new WeakMap<readonly TSESTree.Node[], number[]>();

/** Those of one type that start inside `outer`. */
export function nodesWithin<Type extends NodeType>(
  context: FileContext,
  { range: [start, end] }: TSESTree.Node,
  type: Type,
): readonly NodeOf<Type>[] {
  const nodes = nodesOfType(context, type);
  const offsets = cached(starts, nodes, () => nodes.map(({ range }) => range[0]));
  return nodes.slice(countAtOrBefore(offsets, start - 1), countAtOrBefore(offsets, end - 1));
}
