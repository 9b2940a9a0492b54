import { spanOf } from '../documents/model.js';
import {
  mutationFieldsOf,
  type MutationField,
} from '../project/error-convention/mutation-fields.js';
import { perFile } from '../syntax/per-file.js';
import { fieldsIn, scopesIn, type SelectedField } from './fields.js';

/** A mutation in the linted file, which a server resolves and which has a payload. */
export interface Mutation
  extends
    Pick<SelectedField, 'scope' | 'node' | 'range' | 'type' | 'selects'>,
    Pick<MutationField, 'payload'> {
  /** Absent where the field is written elsewhere, and cannot be edited. `range` is then the spread's. */
  readonly field: SelectedField | undefined;
}

export const mutationsIn = perFile((context): Mutation[] =>
  scopesIn(context).flatMap((scope) => {
    const { document, schema, fragmentNamed } = scope;
    const { fields } = mutationFieldsOf(context, document, schema, fragmentNamed);
    return fields.flatMap(({ node, source, spread, isLocal, type, payload }): Mutation[] => {
      const { selectionSet } = node;
      if (isLocal || !selectionSet) return [];
      if (!spread) {
        const field = fieldsByNode(context).get(node);
        return field ? [{ ...field, field, payload }] : [];
      }
      const range = document.rangeOf(...spanOf(spread.name));
      const selects: Mutation['selects'] = (question) =>
        scope.selects(selectionSet, source, question);
      return [{ scope, node, field: undefined, range, type, payload, selects }];
    });
  }),
);

const fieldsByNode = perFile(
  (context) => new Map(fieldsIn(context).map((field) => [field.node, field])),
);
