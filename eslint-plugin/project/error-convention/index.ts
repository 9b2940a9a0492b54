import type { ApiSchema } from '../../api-schema/schema.js';
import { groupBy } from '../../common/collections.js';
import { memoize } from '../../common/memoize.js';
import type { GraphQLSource } from '../../documents/model.js';
import { perFile } from '../../syntax/per-file.js';
import type { FileContext } from '../../syntax/types.js';
import { schemaOf } from '../schemas/index.js';
import { settingsOf } from '../settings.js';
import { errorStylesInOperations } from './in-operations.js';
import { errorStylesInSchema, type ErrorStyle } from './in-schema.js';

export { isErrorFieldName } from './names.js';

/** How an API's mutations report that they were refused. */
export interface ErrorConvention {
  /** The payload fields that hold errors, the commonest first. None, if payloads have no such field. */
  readonly fields: readonly string[];
  /** Whether failures are members of result unions. */
  readonly hasUnions: boolean;
  /**
   * - `given`: by a rule's `fields` option or the `errorFields` setting.
   * - `schema`, `operations`: most mutations there agree.
   * - `assumed`: nothing shows it, and the preset takes the handbook's `errors` for granted.
   * - `unknown`: nothing shows it.
   */
  readonly source: 'given' | 'schema' | 'operations' | 'assumed' | 'unknown';
}

// One mutation is no convention, and a few that lack errors may be the very faults to report.
const MIN_WITH_ERRORS = 2;
const MIN_WITHOUT_ERRORS = 4;
const MOST = 0.6;
const FEW = 0.25;

/** The names that the user gave, if any. `option` is the rule's `fields`. */
export function givenErrorFields(
  context: FileContext,
  option?: readonly string[],
): readonly string[] | undefined {
  return option ?? settingsOf(context).errorFields;
}

/**
 * The convention of a document's API or, without one, of the linted file's likeliest API. It serves
 * where a payload's own type is unknown.
 */
export function errorConventionOf(
  context: FileContext,
  option?: readonly string[],
  document?: GraphQLSource,
): ErrorConvention {
  const fields = givenErrorFields(context, option);
  if (fields) return { fields, hasUnions: false, source: 'given' };
  return conventionIn(schemaOf(context, document)) ?? conventionWithoutSchema(context);
}

/**
 * The error field that a server's payloads should have. None, where the API has settled on result
 * unions or on top-level errors; a schema of a few mutations has not settled on anything.
 */
export function errorFieldToAdd(
  context: FileContext,
  option?: readonly string[],
): string | undefined {
  const { fields, hasUnions, source } = errorConventionOf(context, option);
  const schema = source === 'schema' && fields.length === 0 && !hasUnions && schemaOf(context);
  if (!schema) return fields[0];
  const { fields: some, share, total } = tally(errorStylesInSchema(schema));
  return share <= FEW && total >= MIN_WITHOUT_ERRORS ? undefined : (some[0] ?? 'errors');
}

function conventionIn(schema: ApiSchema | undefined): ErrorConvention | undefined {
  const styles = schema ? errorStylesInSchema(schema) : [];
  if (styles.length === 0) return undefined;
  const { fields, hasUnions, share } = tally(styles);
  return { fields: share >= MOST ? fields : [], hasUnions, source: 'schema' };
}

const conventionWithoutSchema = perFile((context): ErrorConvention => {
  const { fields, hasUnions, share, total } = tally(errorStylesInOperations(context));
  if (share >= MOST && share * total >= MIN_WITH_ERRORS) {
    return { fields, hasUnions, source: 'operations' };
  }
  if (share <= FEW && (total >= MIN_WITHOUT_ERRORS || hasUnions)) {
    return { fields: [], hasUnions, source: 'operations' };
  }
  // A dump that is too old to have this mutation still shows that the API has no error fields.
  const ofDump = conventionIn(schemaOf(context));
  if (ofDump?.fields.length === 0) return ofDump;
  return settingsOf(context).assumeErrors
    ? { fields: [fields[0] ?? 'errors'], hasUnions, source: 'assumed' }
    : { fields: [], hasUnions, source: 'unknown' };
});

interface Tally extends Omit<ErrorConvention, 'source'> {
  /** The number of different mutations, and the share of them that have an error field. */
  readonly total: number;
  readonly share: number;
}

const tally = memoize((styles: readonly ErrorStyle[]): Tally => {
  const mutations = [...groupBy(styles, ({ mutation }) => mutation).values()];
  const withErrors = mutations.filter((uses) => uses.some(({ fields }) => fields.length > 0));
  const unions = mutations.filter((uses) => uses.some(({ isUnion }) => isUnion));
  const names = groupBy(
    styles.flatMap(({ fields }) => fields),
    (name) => name,
  );
  return {
    fields: [...names].sort(([, a], [, b]) => b.length - a.length).map(([name]) => name),
    hasUnions: unions.length > withErrors.length,
    total: mutations.length,
    share: withErrors.length / Math.max(mutations.length, 1),
  };
});
