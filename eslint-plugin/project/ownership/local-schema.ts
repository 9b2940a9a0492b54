import type { SelectionSetNode } from 'graphql';
import { isLocal } from '../../documents/directives.js';
import { documentsIn } from '../../documents/index.js';
import type { GraphQLSource } from '../../documents/model.js';
import { findFiles } from '../../files/globs.js';
import { folderOf, resolvePath } from '../../host/paths.js';
import { perFile } from '../../syntax/per-file.js';
import type { FileContext } from '../../syntax/types.js';
import { sourcesAt } from '../modules/stored-sources.js';

const NEIGHBOURS = ['', '*/', '*/*/'].map((folders) => `${folders}*.{graphql,gql}`);
// A server's schema may be thousands of modules in one folder, each of which looks at the others.
const MAX_NEIGHBOURS = 200;

/**
 * Whether SDL describes Apollo Client's local state, which is no part of any API. Such SDL extends
 * the server's types, as a module of a server's schema does. What tells them apart is an operation
 * close by that selects one of the added fields with `@client`.
 */
export function isLocalSchema(context: FileContext, { ast }: GraphQLSource): boolean {
  return ast.definitions.some(
    (node) =>
      node.kind === 'ObjectTypeExtension' &&
      node.fields?.some(({ name }) => localFieldsNear(context).has(name.value)),
  );
}

const localFieldsNear = perFile((context): ReadonlySet<string> => {
  const folder = folderOf(resolvePath(context.cwd, context.physicalFilename));
  const neighbours = findFiles(context.project, NEIGHBOURS, folder).slice(0, MAX_NEIGHBOURS);
  return new Set(
    [...documentsIn(context), ...neighbours.flatMap((path) => sourcesAt(context.project, path))]
      .flatMap(({ ast, text }) => (text.includes('@client') ? ast.definitions : []))
      .flatMap((node) => ('selectionSet' in node ? localFieldsOf(node.selectionSet) : [])),
  );
});

function localFieldsOf({ selections }: SelectionSetNode): string[] {
  return selections.flatMap((node) => {
    if (node.kind === 'Field' && isLocal(node)) return node.name.value;
    return node.kind !== 'FragmentSpread' && node.selectionSet
      ? localFieldsOf(node.selectionSet)
      : [];
  });
}
