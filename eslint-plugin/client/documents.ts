import type { GraphQLSource } from '../documents/model.js';
import { importOf, variableOf } from '../flow/scope/variables.js';
import { isFalsy, type Value, type Values } from '../flow/values/model.js';
import { documentAt } from '../project/modules/stored-sources.js';
import type { Node } from '../syntax/estree.js';
import type { FileContext } from '../syntax/types.js';
import { foreignDocuments } from './invocations.js';

/** What a call's document may be. */
export interface Documents {
  /** Those that can be read. */
  readonly sources: readonly GraphQLSource[];
  /** Whether there is no other. */
  readonly isComplete: boolean;
  /** Whether one is chosen at run time, or imported through an unknown alias. */
  readonly isOutOfSight: boolean;
}

/** `written` is the expression that has these values, if the linted file holds it. This reads files. */
export function documentsOf(context: FileContext, values: Values, written?: Node): Documents {
  const named = written && documentAt(context, written);
  if (named) return { sources: [named], isComplete: true, isOutOfSight: false };
  const given = values.filter((value) => !isFalsy(value));
  const sources = given.flatMap((value) => sourceOf(context, value) ?? []);
  return {
    sources: [...new Set(sources)],
    isComplete: sources.length > 0 && sources.length === given.length,
    isOutOfSight: given.some((value) => isOutOfSight(context, value)),
  };
}

function sourceOf(context: FileContext, value: Value): GraphQLSource | undefined {
  const foreign = foreignDocuments.get(value);
  if (foreign) return foreign();
  const isWhole = value.kind !== 'opaque' || value.path.length === 0;
  return isWhole ? documentAt(context, value.node) : undefined;
}

function isOutOfSight(context: FileContext, document: Value): boolean {
  const { node } = document;
  if (document.kind !== 'opaque' || document.path.length > 0) return true;
  const imported = importOf(context, node);
  if (imported) return !imported.source.startsWith('.');
  return node.type !== 'Identifier' || variableOf(context, node) !== undefined;
}
