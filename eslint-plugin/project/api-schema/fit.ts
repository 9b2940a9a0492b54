import type { DefinitionNode, DocumentNode } from 'graphql';
import { isLocal } from '../../documents/directives.js';
import type { ApiSchema } from './model.js';

/**
 * Whether a document is written against a schema: the schema has at least half of its root fields
 * and fragment types. A project may call several APIs, and a dump may lack the newest fields.
 */
export function fitsSchema({ definitions }: DocumentNode, schema: ApiSchema): boolean {
  const answers = definitions.flatMap((node) => namesKnownIn(node, schema));
  return answers.filter(Boolean).length * 2 >= answers.length;
}

/** Of the schemas of one server, the one that has the most of a document's names. */
export function bestAmongRivals({ definitions }: DocumentNode, schema: ApiSchema): ApiSchema {
  const rivals = schema.rivals?.() ?? [];
  if (rivals.length < 2) return schema;
  const score = (each: ApiSchema): number =>
    definitions.flatMap((node) => namesKnownIn(node, each)).filter(Boolean).length;
  return rivals.reduce((best, each) => (score(each) > score(best) ? each : best), schema);
}

function namesKnownIn(node: DefinitionNode, { roots, types }: ApiSchema): boolean[] {
  if (node.kind === 'FragmentDefinition') return [types.has(node.typeCondition.name.value)];
  if (node.kind !== 'OperationDefinition') return [];
  const root = types.get(roots[node.operation] ?? '');
  return node.selectionSet.selections.flatMap((field) =>
    field.kind === 'Field' && !isLocal(field) && !field.name.value.startsWith('__')
      ? (root?.fields.has(field.name.value) ?? false)
      : [],
  );
}
