import type { FragmentDefinitionNode } from 'graphql';
import { print } from 'graphql/language/printer.js';
import { groupBy, reachable } from '../../common/collections.js';
import { memoize } from '../../common/memoize.js';
import { documentsIn, isPlainString } from '../../documents/index.js';
import { spanOf, type GraphQLDocument, type GraphQLSource } from '../../documents/model.js';
import { pathFrom } from '../../files/paths.js';
import type { FileContext } from '../../syntax/types.js';
import { lintedPathOf, rootOf } from '../linted-file.js';
import { resolveSource, sourcesAt } from '../modules/stored-sources.js';
import { isTestFile } from '../ownership/index.js';
import { isTestPath } from '../ownership/marks.js';
import { documentIndexesOf, documentsBesideLinted, pathsDefining } from './document-index.js';
import { fragmentsOf, type Fragment } from './lookup.js';

/** A fragment of the linted file that shares its name with a different one. */
export interface Clash {
  readonly document: GraphQLDocument;
  readonly node: FragmentDefinitionNode;
  /** The other's file, from the project's root; nothing if it is the linted file. */
  readonly path: string | undefined;
}

export function fragmentClashesIn(context: FileContext): Clash[] {
  const written = documentsIn(context).flatMap((document) =>
    document.ast.definitions.flatMap((node) =>
      node.kind === 'FragmentDefinition' && !document.isInterpolated(...spanOf(node.name))
        ? { node, source: document }
        : [],
    ),
  );
  // A test's document and a plain string meet only the fragments that they include.
  const isAlone = (document: GraphQLDocument): boolean =>
    isTestFile(context) || isPlainString(context, document);
  const alone = groupBy(written, ({ source }) => (isAlone(source) ? source : undefined));
  const together = written.filter(({ source }) => !isAlone(source));
  return [
    ...[...alone].flatMap(([document, own]) => clashesOf(context, own, [document], () => [])),
    ...clashesOf(context, together, documentsIn(context), (name) => stored(context, name)),
  ];
}

function clashesOf(
  context: FileContext,
  own: readonly (Fragment & { source: GraphQLDocument })[],
  documents: readonly GraphQLSource[],
  elsewhere: (name: string) => Fragment[],
): Clash[] {
  if (own.length === 0) return [];
  const included = includedFragments(context, documents);
  return [...groupBy(own, nameOf)].flatMap(([name, group]) => {
    const others = [...group.slice(0, 1), ...(included.get(name) ?? []), ...elsewhere(name)];
    return group.flatMap(({ node, source: document }) => {
      const other = others.find((each) => each.node !== node && textOf(each.node) !== textOf(node));
      if (!other) return [];
      const { path } = other.source;
      return {
        document,
        node,
        path: path === document.path ? undefined : shortPath(context, path),
      };
    });
  });
}

const nameOf = ({ node }: Fragment): string => node.name.value;

// Printing evens out layout and comments.
const textOf = memoize((node: FragmentDefinitionNode) => print(node));

const shortPath = (context: FileContext, path: string): string => pathFrom(rootOf(context), path);

function includedFragments(
  context: FileContext,
  documents: readonly GraphQLSource[],
): Map<string, Fragment[]> {
  const own = new Set(documents);
  const sources = reachable(own, (source) =>
    source.includes().flatMap((included) => resolveSource(context, included) ?? []),
  );
  // The disk may lag behind the editor.
  const isStale = (source: GraphQLSource): boolean =>
    source.path === lintedPathOf(context) && !('rangeOf' in source);
  const included = [...sources].filter((source) => !own.has(source) && !isStale(source));
  return groupBy(
    included.flatMap((source) => [...fragmentsOf(source).values()]),
    nameOf,
  );
}

// Only the nearest index counts: another package is another application.
function stored(context: FileContext, name: string): Fragment[] {
  const linted = shortPath(context, lintedPathOf(context));
  const [index] = documentIndexesOf(context);
  // A build picks one of `ee/app/a.graphql` and `app/a.graphql`.
  const withoutEdition = (path: string): string => path.replace(/^(?:ee|jh)\//, '');
  const isVariant = (path: string): boolean => withoutEdition(path) === withoutEdition(linted);
  return documentsBesideLinted(context, pathsDefining(index, name))
    .filter((path) => !isTestPath(shortPath(context, path)) && !isVariant(shortPath(context, path)))
    .flatMap((path) => sourcesAt(context.project, path))
    .flatMap((source) => fragmentsOf(source).get(name) ?? []);
}
