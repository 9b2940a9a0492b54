import type { ArgumentNode, ValueNode } from 'graphql';
import { spanOf } from '../documents/model.js';
import { printType } from '../project/api-schema/from-sdl.js';
import { resultTypeOf } from '../project/api-schema/model.js';
import { perFile } from '../syntax/per-file.js';
import type { Edit } from '../syntax/types.js';
import { fieldsIn, type SelectedField } from './fields.js';

export const DIRECTIONS = [
  { cursor: 'after', size: 'first', hasMore: 'hasNextPage', pageCursor: 'endCursor' },
  { cursor: 'before', size: 'last', hasMore: 'hasPreviousPage', pageCursor: 'startCursor' },
] as const;

/** The names that go with paging forwards, or backwards. */
export type Direction = (typeof DIRECTIONS)[number];

/** A connection that is given a cursor. */
export interface PagedConnection extends SelectedField {
  readonly directions: readonly Direction[];
}

const NO_CURSOR_TYPE = /Date|Time(?!line)|Instant|^(?:date|time|Int\b|Float\b)/;
const DATE = /^\d{4}-\d\d-\d\d/;

export const connectionsIn = perFile((context): PagedConnection[] =>
  fieldsIn(context).flatMap((field) => {
    const directions = DIRECTIONS.filter(({ cursor }) => isGivenCursor(field, cursor));
    return directions.length > 0 && isConnection(field) ? { ...field, directions } : [];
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
export function pageInfoOffers(
  { scope: { schema }, type }: SelectedField,
  name: string,
): boolean | undefined {
  const pageInfo = type?.fields.get('pageInfo');
  return schema && pageInfo && resultTypeOf(schema, pageInfo)?.fields.has(name);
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

/** The line break and indentation before `offset`, if nothing else precedes it on its line. */
function lineOpeningAt(text: string, offset: number): string | undefined {
  let start = offset;
  while (start > 0 && ' \t'.includes(text.charAt(start - 1))) start--;
  return /(?:\r\n|\r|\n)[ \t]*$/.exec(text.slice(Math.max(0, start - 2), offset))?.[0];
}

function isConnection(field: SelectedField): boolean {
  if (field.type) return field.type.fields.has('pageInfo');
  return ['pageInfo', 'edges', 'nodes'].some((name) => field.selects({ path: [name] }) === 'yes');
}

function isGivenCursor(field: SelectedField, name: string): boolean {
  const value = argumentOf(field, name)?.value;
  if (!value) return false;
  const declared = field.definition?.arguments.find((argument) => argument.name === name);
  return !NO_CURSOR_TYPE.test(declared?.type ?? '') && mayBeCursor(field, value);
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
