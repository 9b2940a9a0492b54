import {
  needsArguments,
  objectTypesOf,
  resultTypeOf,
  type ApiField,
  type ApiSchema,
  type ApiType,
} from '../project/api-schema/model.js';
import type { NewSelection } from './add-selections.js';
import { isKeyTaken } from './fields.js';
import type { Mutation } from './mutations.js';

/** The errors that a mutation could select, and does not. */
export interface UnselectedErrors {
  /** The names of the error fields. Any one of them will do. */
  readonly names: readonly string[];
  /** The members of a union or an interface that lack them, where the payload is one. */
  readonly members: readonly string[];
  /** What to add, where the schema shows that it is valid. */
  readonly remedy: readonly NewSelection[] | undefined;
}

const TELLING_SUBFIELDS = new Set(['message', 'field', 'path', 'code']);

export function unselectedErrors(
  mutation: Mutation,
  names: readonly string[],
): UnselectedErrors | undefined {
  const {
    type,
    scope: { schema },
  } = mutation;
  const lacksAll = (onType?: string): boolean =>
    names.every((name) => mutation.selects({ path: [name], always: true, onType }) === 'no');
  if (!schema || !type) return lacksAll() ? { names, members: [], remedy: undefined } : undefined;

  const carriers = objectTypesOf(schema, type).filter((member) => errorFieldOf(member, names));
  const lacking = carriers.filter((member) => lacksAll(member.name));
  if (lacking.length === 0) return undefined;

  // An interface that declares the field needs no fragment for each of its types.
  const targets = errorFieldOf(type, names) ? [type] : lacking;
  const remedy = targets.map((target) => {
    const field = errorFieldOf(target, names);
    if (!field || !fitsBesideOthers(mutation, field, carriers)) return undefined;
    const selection = selectionOf(schema, field);
    return target === type
      ? selection
      : selection && { head: `... on ${target.name}`, inside: [selection] };
  });
  return {
    names: names.filter((name) => lacking.some(({ fields }) => fields.has(name))),
    members: targets.includes(type) ? [] : lacking.map(({ name }) => name),
    remedy: remedy.every((selection) => selection !== undefined) ? remedy : undefined,
  };
}

function errorFieldOf(type: ApiType, names: readonly string[]): ApiField | undefined {
  const fields = names.flatMap((name) => type.fields.get(name) ?? []);
  return fields.find(({ isDeprecated }) => !isDeprecated) ?? fields[0];
}

// Fields that share a key must have one type, even on different members of a union.
function fitsBesideOthers(
  mutation: Mutation,
  { name, type }: ApiField,
  carriers: ApiType[],
): boolean {
  const hasOneType = carriers.every(({ fields }) => (fields.get(name)?.type ?? type) === type);
  return hasOneType && !isKeyTaken(mutation, name);
}

function selectionOf(schema: ApiSchema, field: ApiField): NewSelection | undefined {
  const type = resultTypeOf(schema, field);
  if (!type || needsArguments(field)) return undefined;
  if (type.kind === 'leaf') return { head: field.name };

  const leaves = [...type.fields.values()]
    .filter(
      (leaf) =>
        resultTypeOf(schema, leaf)?.kind === 'leaf' && !leaf.isDeprecated && !needsArguments(leaf),
    )
    .map(({ name }) => name);
  const telling = leaves.filter((name) => TELLING_SUBFIELDS.has(name));
  const subfields = [telling, leaves].find(({ length }) => length > 0) ?? ['__typename'];
  return { head: field.name, inside: subfields.map((head) => ({ head })) };
}
