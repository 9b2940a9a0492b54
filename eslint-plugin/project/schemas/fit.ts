import type { DefinitionNode, DocumentNode } from 'graphql';
import type { ApiSchema } from '../../api-schema/schema.js';
import { hasField } from '../../api-schema/types.js';
import { isLocal } from '../../documents/directives.js';

/**
 * Whether a document is written against a schema: the schema has at least half of its root fields
 * and fragment types. A project may call several APIs, and a dump may lack the newest fields.
 */
export function fitsSchema({ definitions }: DocumentNode, schema: ApiSchema): boolean {
  const answers = definitions.flatMap((node) => namesKnownIn(node, schema));
  return answers.filter(Boolean).length * 2 >= answers.length;
}

/** Of the schemas of one server, the one that has the most of a document's names. */
export function bestOfServer({ definitions }: DocumentNode, schema: ApiSchema): ApiSchema {
  const all = schema.getServerSchemas();
  if (all.length < 2) return schema;
  const score = (each: ApiSchema): number =>
    definitions.flatMap((node) => namesKnownIn(node, each)).filter(Boolean).length;
  return all.reduce((best, each) => (score(each) > score(best) ? each : best), schema);
}

function namesKnownIn(node: DefinitionNode, schema: ApiSchema): boolean[] {
  if (node.kind === 'FragmentDefinition')
    return [schema.getCompositeType(node.typeCondition.name.value) !== undefined];
  if (node.kind !== 'OperationDefinition') return [];
  const root = schema.getRootType(node.operation);
  return node.selectionSet.selections.flatMap((field) =>
    field.kind === 'Field' && !isLocal(field) && !field.name.value.startsWith('__')
      ? hasField(root, field.name.value)
      : [],
  );
}
