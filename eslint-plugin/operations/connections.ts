import type { ArgumentNode, FieldNode, ValueNode } from 'graphql';
import { getNullableType, isLeafType, isListType } from 'graphql/type/definition.js';
import { printType } from '../api-schema/from-sdl.js';
import {
  fieldOf,
  fieldsOf,
  hasField,
  isOpen,
  resultTypeOf,
  type ApiField,
} from '../api-schema/types.js';
import { spanOf } from '../documents/model.js';
import { perFile } from '../syntax/per-file.js';
import type { Edit } from '../syntax/types.js';
import { addSelections, lineOpeningAt, type NewSelection } from './add-selections.js';
import { fieldsIn, isKeyTaken, type SelectedField } from './fields.js';
import { keyOf } from './selections.js';

export const DIRECTIONS = [
  { cursor: 'after', size: 'first', hasMore: 'hasNextPage', pageCursor: 'endCursor' },
  { cursor: 'before', size: 'last', hasMore: 'hasPreviousPage', pageCursor: 'startCursor' },
] as const;

/** The names that go with paging forwards, or backwards. */
export type Direction = (typeof DIRECTIONS)[number];

/** A connection that is given a cursor, and selects more than a count. */
export interface PagedConnection extends SelectedField {
  readonly directions: readonly Direction[];
}

const NO_CURSOR_TYPE = /Date|Time(?!line)|Instant|^(?:date|time|Int\b|Float\b)/;
const DATE = /^\d{4}-\d\d-\d\d/;

export const connectionsIn = perFile((context): PagedConnection[] =>
  fieldsIn(context).flatMap((field) => {
    const directions = DIRECTIONS.filter(({ cursor }) => isGivenCursor(field, cursor));
    return directions.length > 0 && isConnection(field) && !onlyCounts(field)
      ? { ...field, directions }
      : [];
  }),
);

/** An argument that is passed, as other than `null`. */
export function argumentOf({ node }: SelectedField, name: string): ArgumentNode | undefined {
  return node.arguments?.find(
    (given) => given.name.value === name && given.value.kind !== 'NullValue',
  );
}

/** Whether a `${}` may pass arguments that cannot be seen. */
export function hasHiddenArguments({ node, scope }: SelectedField): boolean {
  return (node.arguments ?? []).some(({ name }) => scope.document.isInterpolated(...spanOf(name)));
}

/** Whether the connection's `pageInfo` has this field. Unknown without a schema. */
export function pageInfoOffers({ type }: SelectedField, name: string): boolean | undefined {
  const info = resultTypeOf(fieldOf(type, 'pageInfo'));
  return info && (hasField(info, name) || (isOpen(info) ? undefined : false));
}

/** Selects these fields in the connection's own `pageInfo`, or else in a new one. */
export function addToPageInfo(
  connection: SelectedField,
  inside: readonly NewSelection[],
): Edit | undefined {
  const { scope, selectionSet } = connection;
  const own = selectionSet.selections.find(
    (node): node is FieldNode =>
      node.kind === 'Field' && node.name.value === 'pageInfo' && !node.directives?.length,
  );
  const key = own ? keyOf(own) : 'pageInfo';
  const isTaken = ({ head }: NewSelection): boolean =>
    connection.selects({ path: [{ key }, { key: head, except: head }] }) !== 'no';
  if (inside.some(isTaken)) return undefined;
  if (own?.selectionSet) return addSelections({ scope, selectionSet: own.selectionSet }, inside);
  return isKeyTaken(connection, key)
    ? undefined
    : addSelections(connection, [{ head: key, inside }]);
}

/** Renames the size argument of the wrong direction, or else adds one before the cursor. */
export function passSize(
  connection: PagedConnection,
  { cursor, size }: Direction,
  count: number,
): Edit | undefined {
  const {
    node,
    scope: { document },
    directions,
  } = connection;
  // It is there, as `null`, and an argument cannot be passed twice.
  if (node.arguments?.some(({ name }) => name.value === size)) return undefined;

  // Paging both ways needs both sizes, each null in its turn: more than an edit can arrange.
  if (directions.length > 1) return undefined;

  const wrongSize = argumentOf(connection, size === 'first' ? 'last' : 'first');
  if (wrongSize) return document.edit(...spanOf(wrongSize.name), size);
  const [start] = spanOf(argumentOf(connection, cursor) ?? node);
  const separator = lineOpeningAt(document.text, start) ?? ', ';
  return document.edit(start, start, `${size}: ${count}${separator}`);
}

function isConnection(field: SelectedField): boolean {
  if (field.type) return hasField(field.type, 'pageInfo');
  return ['pageInfo', 'edges', 'nodes'].some((name) => field.selects({ path: [name] }) === 'yes');
}

function onlyCounts({ type, selects }: SelectedField): boolean {
  const isScalar = (field: ApiField): boolean =>
    !isListType(getNullableType(field.type)) && isLeafType(resultTypeOf(field));
  return (
    !!type &&
    fieldsOf(type).every((field) => isScalar(field) || selects({ path: [field.name] }) === 'no')
  );
}

/** Whether `after` or `before` is passed, and is no date or number. */
export function isGivenCursor(field: SelectedField, name: string): boolean {
  const value = argumentOf(field, name)?.value;
  if (!value) return false;
  const declared = field.definition?.args.find((argument) => argument.name === name);
  return !NO_CURSOR_TYPE.test(String(declared?.type ?? '')) && mayBeCursor(field, value);
}

function mayBeCursor({ owner, scope: { document } }: SelectedField, value: ValueNode): boolean {
  if (document.isInterpolated(...spanOf(value))) return true;
  if (value.kind === 'StringValue') return !DATE.test(value.value);
  if (value.kind !== 'Variable') return false;
  const name = value.name.value;
  const declared = owner.variableDefinitions?.find(({ variable }) => variable.name.value === name);
  return !NO_CURSOR_TYPE.test(declared ? printType(declared.type) : '') && !namesDate(name);
}

// A fragment does not declare its variables, and some APIs pass dates as strings.
function namesDate(variable: string): boolean {
  const words = variable.split(/_|(?=[A-Z][a-z])/).map((word) => word.toLowerCase());
  return (
    !words.includes('cursor') &&
    words.some((word) => /^(?:date|time|timestamp|since|until)$/.test(word))
  );
}
