import type { FragmentDefinitionNode } from 'graphql';
import { groupBy } from '../../common/collections.js';
import { memoize } from '../../common/memoize.js';
import { documentsIn } from '../../documents/index.js';
import { spanOf, type GraphQLSource } from '../../documents/model.js';
import { perFile } from '../../syntax/per-file.js';
import type { FileContext } from '../../syntax/types.js';
import { resolveSource, sourcesAt } from '../modules/stored-sources.js';
import { findInDocuments } from './document-index.js';

export interface Fragment {
  readonly node: FragmentDefinitionNode;
  readonly source: GraphQLSource;
}

export type FragmentLookup = (name: string) => Fragment | undefined;

/**
 * Finds fragments as the loaders do: a document and all that it includes, however indirectly, share
 * one set of names. Includes are read nearest first, and only until the name turns up.
 */
export function createFragmentLookup(context: FileContext, root: GraphQLSource): FragmentLookup {
  const fragments = new Map<string, Fragment | undefined>();
  const sources = new Set<GraphQLSource>();
  const unfollowed: GraphQLSource[] = [];
  let followed = 0;

  const include = (source: GraphQLSource | undefined): void => {
    if (!source || sources.has(source)) return;
    sources.add(source);
    unfollowed.push(source);
    for (const [name, fragment] of fragmentsOf(source)) {
      if (!fragments.has(name)) fragments.set(name, fragment);
    }
  };
  include(root);

  return (name) => {
    while (!fragments.has(name) && followed < unfollowed.length) {
      for (const included of unfollowed[followed++]?.includes() ?? []) {
        include(resolveSource(context, included));
      }
    }
    if (!fragments.has(name)) {
      const fragment = unincludedFragment(context, name);
      fragments.set(name, fragment);
      if (fragment) include(fragment.source);
    }
    return fragments.get(name);
  };
}

// Relay and code generators find a fragment by its name alone.
function unincludedFragment(context: FileContext, name: string): Fragment | undefined {
  const [first, ...others] =
    fragmentsInFile(context).get(name) ??
    findInDocuments(context, name, (path) =>
      sourcesAt(context.project, path).flatMap((source) => fragmentsOf(source).get(name) ?? []),
    );
  const textOf = ({ node, source }: Fragment): string => source.text.slice(...spanOf(node));
  // Which of two different fragments is meant is unknown.
  return first && others.every((other) => textOf(other) === textOf(first)) ? first : undefined;
}

const fragmentsInFile = perFile((context) =>
  groupBy(
    documentsIn(context).flatMap((source) => [...fragmentsOf(source).values()]),
    ({ node }) => node.name.value,
  ),
);

/** The first fragment of each name in a source. */
export const fragmentsOf = memoize((source: GraphQLSource): ReadonlyMap<string, Fragment> => {
  const fragments = new Map<string, Fragment>();
  for (const node of source.ast.definitions) {
    if (node.kind !== 'FragmentDefinition' || fragments.has(node.name.value)) continue;
    if (source.isInterpolated(...spanOf(node.name))) continue;
    fragments.set(node.name.value, { node, source });
  }
  return fragments;
});
