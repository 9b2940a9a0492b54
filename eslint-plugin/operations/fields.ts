import type { ExecutableDefinitionNode, FieldNode, NamedTypeNode, SelectionSetNode } from 'graphql';
import { isLocal } from '../documents/directives.js';
import { documentsIn } from '../documents/index.js';
import { spanOf, type GraphQLDocument } from '../documents/model.js';
import { schemaOf } from '../project/api-schema/index.js';
import {
  resultTypeOf,
  type ApiField,
  type ApiSchema,
  type ApiType,
} from '../project/api-schema/model.js';
import { createFragmentLookup, type FragmentLookup } from '../project/fragments/lookup.js';
import { perFile } from '../syntax/per-file.js';
import type { Range } from '../syntax/types.js';
import { createSelects, keyOf, type Answer, type Question, type Selects } from './selections.js';

/** A document with operations or fragments, and the means to follow its selections. */
export interface Scope {
  readonly document: GraphQLDocument;
  readonly schema: ApiSchema | undefined;
  readonly fragmentNamed: FragmentLookup;
  readonly selects: Selects;
}

/** A field of the linted file that a server resolves, and that has a selection set. */
export interface SelectedField {
  readonly scope: Scope;
  readonly node: FieldNode;
  readonly selectionSet: SelectionSetNode;
  /** The range of its name in the file. */
  readonly range: Range;
  /** The operation or fragment in which it is written. */
  readonly owner: ExecutableDefinitionNode;
  /** What the schema says, if there is one and it has the field. */
  readonly definition: ApiField | undefined;
  readonly type: ApiType | undefined;
  selects(question: Question): Answer;
}

export const scopesIn = perFile((context): Scope[] =>
  documentsIn(context)
    .filter(({ ast }) => ast.definitions.some((node) => 'selectionSet' in node))
    .map((document) => {
      const schema = schemaOf(context);
      const fragmentNamed = createFragmentLookup(context, document);
      return { document, schema, fragmentNamed, selects: createSelects(fragmentNamed, schema) };
    }),
);

export const fieldsIn = perFile((context): SelectedField[] => scopesIn(context).flatMap(fieldsOf));

/** Whether an alias may have given the key `name` to another field, so that adding it would clash. */
export function isKeyTaken(field: Pick<SelectedField, 'selects'>, name: string): boolean {
  return field.selects({ path: [{ key: name, except: name }] }) !== 'no';
}

function fieldsOf(scope: Scope): SelectedField[] {
  const { document, schema } = scope;
  const fields: SelectedField[] = [];
  const typeNamed = ({ name }: NamedTypeNode): ApiType | undefined => schema?.types.get(name.value);

  // `siblings` is the nearest selection set that is not an inline fragment's.
  const visit = (
    owner: ExecutableDefinitionNode,
    set: SelectionSetNode,
    parentType: ApiType | undefined,
    siblings = set,
  ): void => {
    for (const node of set.selections) {
      if (node.kind === 'FragmentSpread' || !node.selectionSet || isLocal(node)) continue;
      const { selectionSet } = node;
      if (node.kind === 'InlineFragment') {
        visit(
          owner,
          selectionSet,
          node.typeCondition ? typeNamed(node.typeCondition) : parentType,
          siblings,
        );
        continue;
      }
      const definition = parentType?.fields.get(node.name.value);
      const type = schema && definition && resultTypeOf(schema, definition);
      if (!document.isInterpolated(...spanOf(node.name))) {
        const range = document.rangeOf(...spanOf(node.name));
        const selects = (question: Question): Answer =>
          selectsWithSiblings(scope, node, selectionSet, siblings, question);
        fields.push({ scope, node, selectionSet, range, owner, definition, type, selects });
      }
      visit(owner, selectionSet, type);
    }
  };

  for (const owner of document.ast.definitions) {
    if (!('selectionSet' in owner) || isLocal(owner)) continue;
    const type =
      owner.kind === 'FragmentDefinition'
        ? typeNamed(owner.typeCondition)
        : schema?.types.get(schema.roots[owner.operation] ?? '');
    visit(owner, owner.selectionSet, type);
  }
  return fields;
}

// The server merges fields that share a key, so a sibling may select what this one does not.
function selectsWithSiblings(
  { document, selects }: Scope,
  node: FieldNode,
  own: SelectionSetNode,
  siblings: SelectionSetNode,
  question: Question,
): Answer {
  const answer = selects(own, document, question);
  if (answer === 'yes') return answer;
  const path = [{ key: keyOf(node) }, ...question.path];
  return selects(siblings, document, { ...question, path }) === 'yes' ? 'yes' : answer;
}
