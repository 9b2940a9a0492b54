import { ANY, startsWith, type AccessPath } from '../../flow/access-paths.js';
import type { NullTest } from '../../flow/conditions/null-tests.js';
import { errorPathsOf, type ErrorPath } from '../../operations/error-paths.js';
import { errorConventionOf } from '../../project/error-convention/index.js';
import type { FileContext } from '../../syntax/types.js';
import type { MutationCall, ResultUse } from './model.js';
import { HANDED_ON } from './results.js';

/** Errors of a payload that nothing looks at. */
export interface UnreadErrors {
  /** As code would read them, such as `data.lend.errors`; or the field alone, if no more is known. */
  readonly path: string;
  readonly field: string;
  /** The keys that lead from `data` to the payload. */
  readonly payload: AccessPath;
  readonly isUnion: boolean;
  /** Whether a field of that name is read above the payload, where it is something else. */
  readonly isReadAbove: boolean;
  /** Whether neither the document nor the project shows that the payload has the field. */
  readonly isAssumed: boolean;
}

/** `uses` are the call's, or some of them. `fields` is the rule's option. This reads files. */
export function unreadErrorsOf(
  context: FileContext,
  call: MutationCall,
  uses: readonly ResultUse[],
  fields: readonly string[] | undefined,
): UnreadErrors | undefined {
  // Most calls are settled here, before any file is read.
  const isUsualRead = (name: string): boolean =>
    uses.some(({ path }) => startsWith(path, ['data', ANY, name]));
  if (uses.includes(HANDED_ON) || (fields ?? ['errors']).some(isUsualRead)) return undefined;

  const places = errorPlacesOf(context, call, uses, fields);
  const [first] = places;
  if (!first || places.some((place) => isRead(uses, place))) return undefined;
  const field = first.path.at(-1) ?? '';
  const isReadAbove = uses.some(
    ({ path }) => path.length <= first.path.length && path.at(-1) === field,
  );
  const known = first.path[0] === ANY ? payloadReadBy(uses, field) : first.path;
  const isAssumed =
    first.path[0] === ANY && errorConventionOf(context, fields).source === 'assumed';
  const isBare = call.behavior.data?.length === 0;
  return {
    isAssumed,
    payload: first.path.slice(0, -1),
    path: known ? [...(isBare ? [] : ['data']), ...known].join('.') : field,
    field,
    isUnion: first.isUnion === true,
    isReadAbove,
  };
}

function errorPlacesOf(
  context: FileContext,
  call: MutationCall,
  uses: readonly ResultUse[],
  fields: readonly string[] | undefined,
): ErrorPath[] {
  const { sources, isOutOfSight } = call.documents();
  const known = sources
    .map((source) => errorPathsOf(context, source, fields))
    .filter((paths) => paths !== undefined);
  if (known.length > 0) return known.flat();
  // The document may be `@client`, and such a mutation is normally run without a look at its result.
  if (isOutOfSight && !uses.some(({ path }) => path.length > 0)) return [];
  return errorConventionOf(context, fields).fields.map((name) => ({
    path: [ANY, name],
    isSelected: true,
  }));
}

function isRead(uses: readonly ResultUse[], { path, isUnion }: ErrorPath): boolean {
  // A member's field is missing from a union's other members, so reading any is a kind of test.
  const wanted = ['data', ...(isUnion ? [...path.slice(0, -1), ANY] : path)];
  // In a document that cannot be read, the payload may lie inside a namespace.
  const isDeeper = (use: ResultUse): boolean =>
    path[0] === ANY && use.path.includes(path[1] ?? '', 3);
  return uses.some(
    (use) =>
      startsWith(use.path, wanted) ||
      (use.escapes && startsWith(wanted, use.path)) ||
      isDeeper(use),
  );
}

/** The tests that show whether the payload has its record, which a refusal leaves null. */
export function testsOfPayload(uses: readonly ResultUse[], { payload }: UnreadErrors): NullTest[] {
  const record = ['data', ...payload, ANY];
  return uses.flatMap(({ path, test }) => {
    const showsRecord = path.length === record.length || test?.isOptionalChain;
    return test && showsRecord && startsWith(path, record) ? test : [];
  });
}

function payloadReadBy(uses: readonly ResultUse[], field: string): AccessPath | undefined {
  const key = uses.find(({ path }) => path[0] === 'data' && path.length > 2)?.path[1];
  return key === undefined || key === ANY || key === field ? undefined : [key, field];
}

/** Whether code that finds a part of the payload missing goes on to do something about it. */
export function isActedOn({ ifMissing }: NullTest): boolean {
  const statements = ifMissing?.type === 'BlockStatement' ? ifMissing.body : [ifMissing];
  return statements.some((each) => each && (each.type !== 'ReturnStatement' || each.argument));
}

/** Whether a field of the payload's record is read, which throws after a refusal leaves that null. */
export function readsIntoRecord(uses: readonly ResultUse[], { payload }: UnreadErrors): boolean {
  return uses.some(({ path }) => startsWith(path, ['data', ...payload, ANY, ANY]));
}
