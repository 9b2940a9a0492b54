import { isLeafType } from 'graphql/type/definition.js';
import type { ApiSchema } from '../api-schema/schema.js';
import {
  fieldOf,
  fieldsOf,
  isDeprecated,
  needsArguments,
  objectTypesOf,
  resultTypeOf,
  type ApiField,
  type ApiType,
} from '../api-schema/types.js';
import { errorFieldsOf, errorMembersOf } from '../project/error-convention/in-schema.js';
import { errorConventionOf, givenErrorFields } from '../project/error-convention/index.js';
import {
  selectsEntity,
  selectsErrors,
  selectsUnion,
} from '../project/error-convention/mutation-fields.js';
import { settingsOf } from '../project/settings.js';
import type { FileContext } from '../syntax/types.js';
import type { NewSelection } from './add-selections.js';
import { isKeyTaken } from './fields.js';
import type { Mutation } from './mutations.js';

/** The errors that a mutation could select, and does not. */
export interface UnselectedErrors {
  /** The names of the error fields. Any one of them will do. None, for a result union. */
  readonly names: readonly string[];
  /** The members of a union or an interface that lack them, where the payload is one. */
  readonly members: readonly string[];
  /** What to add, where the schema shows that it is valid. */
  readonly remedy: readonly NewSelection[] | undefined;
  /** Whether nothing in the project shows that the payload has such a field. */
  readonly isAssumed?: boolean;
}

const TELLING_SUBFIELDS = new Set(['message', 'field', 'path', 'code', 'succeeded', 'success']);

/** `option` is the rule's `fields`. */
export function unselectedErrors(
  context: FileContext,
  mutation: Mutation,
  option: readonly string[] | undefined,
): UnselectedErrors | undefined {
  const {
    type,
    scope: { schema },
  } = mutation;
  const given = givenErrorFields(context, option);
  if (!schema || !type) return unselectedByConvention(context, mutation, given);
  return (
    unselectedFields(mutation, schema, type, given) ??
    (given ? undefined : unselectedMembers(mutation, errorMembersOf(schema, type)))
  );
}

function lacksAll(mutation: Mutation, names: Iterable<string>, onType?: string): boolean {
  return [...names].every(
    (name) => mutation.selects({ path: [name], always: true, onType }) === 'no',
  );
}

function unselectedByConvention(
  context: FileContext,
  mutation: Mutation,
  given: readonly string[] | undefined,
): UnselectedErrors | undefined {
  const { payload } = mutation;
  const selected = payload.fields.filter(selectsErrors).map(({ node }) => node.name.value);
  const hasItsOwnWay =
    !payload.isComplete || selectsUnion(payload) || !lacksAll(mutation, selected);
  if (!given && hasItsOwnWay) return undefined;

  const { fields, source } = errorConventionOf(context, given, mutation.scope.document);
  const isAssumed = source === 'assumed';
  // A record has no errors. But the handbook asks for a payload around it, and a payload may have an `id`.
  const mayBePayload = source !== 'operations' || payload.fields.length === 1;
  const isRecord = selectsEntity(payload) && !(mayBePayload && settingsOf(context).assumeErrors);
  if (!given && isRecord) return undefined;
  if (fields.length === 0 || !lacksAll(mutation, fields)) return undefined;
  return { names: given ?? fields.slice(0, 1), members: [], remedy: undefined, isAssumed };
}

function unselectedFields(
  mutation: Mutation,
  schema: ApiSchema,
  type: ApiType,
  given: readonly string[] | undefined,
): UnselectedErrors | undefined {
  const errorsOf = (payload: ApiType): ApiField[] => errorFieldsOf(schema, payload, given);
  const currentOf = (payload: ApiType): ApiField[] =>
    errorsOf(payload).filter((field) => !isDeprecated(field));
  const failures = given ? [] : errorMembersOf(schema, type);
  // Any field of a member that stands for a failure tells of it.
  const tellingOf = (member: ApiType): Iterable<string> =>
    (failures.includes(member) ? fieldsOf(member) : errorsOf(member)).map(({ name }) => name);

  const carriers = objectTypesOf(schema, type).filter((member) => currentOf(member).length > 0);
  const lacking = carriers.filter((member) => lacksAll(mutation, tellingOf(member), member.name));
  if (lacking.length === 0) return undefined;

  // An interface that declares the field needs no fragment for each of its types.
  const names = [...new Set(lacking.flatMap(currentOf).map(({ name }) => name))];
  const declared = names.flatMap((name) => fieldOf(type, name) ?? [])[0];
  const remedy = (declared ? [type] : lacking).map((target) => {
    const field = declared ?? currentOf(target)[0];
    if (!field || !fitsBesideOthers(mutation, field, carriers)) return undefined;
    const selection = selectionOf(field);
    return target === type
      ? selection
      : selection && { head: `... on ${target.name}`, inside: [selection] };
  });
  return {
    names,
    members: declared ? [] : lacking.map(({ name }) => name),
    remedy: remedy.every((selection) => selection !== undefined) ? remedy : undefined,
  };
}

// With `__typename`, or a field of one failure, code can tell a failure from a success.
function unselectedMembers(
  mutation: Mutation,
  failures: readonly ApiType[],
): UnselectedErrors | undefined {
  const isBlind =
    failures.length > 0 &&
    failures.every((type) =>
      lacksAll(mutation, ['__typename', ...fieldsOf(type).map(({ name }) => name)], type.name),
    );
  return isBlind
    ? { names: [], members: failures.map(({ name }) => name), remedy: undefined }
    : undefined;
}

// Fields that share a key must have one type, even on different members of a union.
function fitsBesideOthers(
  mutation: Mutation,
  { name, type }: ApiField,
  carriers: ApiType[],
): boolean {
  const hasOneType = carriers.every(
    (each) => String(fieldOf(each, name)?.type ?? type) === String(type),
  );
  return hasOneType && !isKeyTaken(mutation, name);
}

function selectionOf(field: ApiField): NewSelection | undefined {
  const type = resultTypeOf(field);
  if (!type || needsArguments(field)) return undefined;
  if (isLeafType(type)) return { head: field.name };

  const leaves = fieldsOf(type)
    .filter(
      (leaf) => isLeafType(resultTypeOf(leaf)) && !isDeprecated(leaf) && !needsArguments(leaf),
    )
    .map(({ name }) => name);
  const telling = leaves.filter((name) => TELLING_SUBFIELDS.has(name));
  const subfields = [telling, leaves].find(({ length }) => length > 0) ?? ['__typename'];
  return { head: field.name, inside: subfields.map((head) => ({ head })) };
}
