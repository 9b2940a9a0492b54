import type { FieldNode } from 'graphql';
import { ANY } from '../flow/access-paths.js';
import { importOf, variableOf } from '../flow/scope/variables.js';
import type { Use } from '../flow/uses/follow.js';
import { type Value } from '../flow/values/model.js';
import { keyOf } from '../operations/selections.js';
import { schemaOf } from '../project/api-schema/index.js';
import { objectTypesOf, payloadTypeOf } from '../project/api-schema/model.js';
import { mutationFieldsOf } from '../project/error-convention/mutation-fields.js';
import { documentAt } from '../project/modules/stored-sources.js';
import type { FileContext } from '../syntax/types.js';
import type { MutateCall } from './mutate-calls.js';

// A result is `{ data: { <mutation field>: <payload> } }`.
const isInData = ({ path: [first] }: Use): boolean =>
  first === undefined || first === 'data' || first === ANY;

/** Whether the payload, or something that holds it, goes where other code may look at it. */
export function isPayloadHandedOn({ uses }: MutateCall): boolean {
  const leaves = ({ kind }: Use): boolean =>
    kind === 'passed' || kind === 'left' || kind === 'lost';
  return uses.some((use) => leaves(use) && isInData(use) && use.path.length <= 2);
}

export function readsFromPayload({ uses }: MutateCall, keys: readonly string[]): boolean {
  return uses.some((use) => isInData(use) && [ANY, ...keys].includes(use.path[2] ?? ''));
}

/** Whether one of `keys` is read from the result or its `data`, above the payload. */
export function readsAbovePayload({ uses }: MutateCall, keys: readonly string[]): boolean {
  return uses.some(({ path }) => path.length <= 2 && keys.includes(path.at(-1) ?? ''));
}

/**
 * The keys under which a call's payload holds its errors: `names`, and their aliases. None for a
 * `@client` mutation, or where the schema gives the payload no such field. This reads files.
 */
export function errorKeysOf(
  context: FileContext,
  { documents, uses }: MutateCall,
  names: readonly string[],
): readonly string[] {
  const known = documents
    .map((document) => serverFieldsOf(context, document))
    .filter((fields) => fields !== undefined);
  if (known.length > 0) {
    return known
      .flat()
      .filter((field) => mayHaveErrors(context, field, names))
      .flatMap((field) => [...names, ...aliasesIn(field, names)]);
  }
  // The document may be `@client`, and such a mutation is normally run without a look at its result.
  const isResultUsed = uses.some(({ path }) => path.length > 0);
  return isResultUsed || !documents.some((each) => isOutOfSight(context, each)) ? names : [];
}

// Chosen at run time, or imported through an alias that the settings do not explain.
function isOutOfSight(context: FileContext, document: Value): boolean {
  const { node } = document;
  if (document.kind !== 'opaque' || document.path.length > 0) return true;
  const imported = importOf(context, node);
  if (imported) return !imported.source.startsWith('.');
  return node.type !== 'Identifier' || variableOf(context, node) !== undefined;
}

function serverFieldsOf(context: FileContext, document: Value): FieldNode[] | undefined {
  const isWhole =
    document.kind === 'primitive' || (document.kind === 'opaque' && document.path.length === 0);
  const source = isWhole && documentAt(context, document.node);
  if (!source) return undefined;
  const { fields, isComplete } = mutationFieldsOf(context, source);
  return isComplete ? fields.filter(({ isLocal }) => !isLocal).map(({ node }) => node) : undefined;
}

function mayHaveErrors(context: FileContext, field: FieldNode, names: readonly string[]): boolean {
  // A scalar result has no fields at all.
  if (!field.selectionSet) return false;
  const schema = schemaOf(context);
  const payload = schema && payloadTypeOf(schema, field.name.value);
  if (!payload) return true;
  return objectTypesOf(schema, payload).some(({ fields }) =>
    names.some((name) => fields.has(name)),
  );
}

function aliasesIn(
  { selectionSet }: Pick<FieldNode, 'selectionSet'>,
  names: readonly string[],
): string[] {
  return (selectionSet?.selections ?? []).flatMap((node) => {
    if (node.kind === 'InlineFragment') return aliasesIn(node, names);
    return node.kind === 'Field' && names.includes(node.name.value) ? keyOf(node) : [];
  });
}
