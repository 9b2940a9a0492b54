import type { ExecutableDefinitionNode, FieldNode, NamedTypeNode, SelectionSetNode } from 'graphql';
import type { ApiSchema } from '../api-schema/schema.js';
import { fieldOf, resultTypeOf, type ApiField, type ApiType } from '../api-schema/types.js';
import { addTo } from '../common/collections.js';
import { isLocal } from '../documents/directives.js';
import { documentsIn } from '../documents/index.js';
import { hasSelections, spanOf, type GraphQLDocument } from '../documents/model.js';
import { createFragmentLookup, type FragmentLookup } from '../project/fragments/lookup.js';
import { schemaOf } from '../project/schemas/index.js';
import { perFile } from '../syntax/per-file.js';
import type { Range } from '../syntax/types.js';
import {
  createSelects,
  keyOf,
  type Answer,
  type Question,
  type Selects,
  type Step,
} from './selections.js';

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
  readonly parentType: ApiType | undefined;
  selects(question: Question): Answer;
}

export const scopesIn = perFile((context): Scope[] =>
  documentsIn(context)
    .filter(hasSelections)
    .map((document) => {
      const schema = schemaOf(context, document);
      const fragmentNamed = createFragmentLookup(context, document);
      return { document, schema, fragmentNamed, selects: createSelects(fragmentNamed, schema) };
    }),
);

/** Where something is written: in an operation or fragment, under the fields with these keys. */
interface Position {
  readonly scope: Scope;
  readonly owner: ExecutableDefinitionNode;
  readonly keys: readonly Step[];
}

/** Where the linted file spreads each fragment. */
type Spreads = Map<string, Position[]>;

export const fieldsIn = perFile((context): SelectedField[] => {
  const spreads: Spreads = new Map();
  return scopesIn(context).flatMap((scope) => selectedFieldsOf(scope, spreads));
});

/** Whether an alias may have given the key `name` to another field, so that adding it would clash. */
export function isKeyTaken(field: Pick<SelectedField, 'selects'>, name: string): boolean {
  return field.selects({ path: [{ key: name, except: name }] }) !== 'no';
}

function selectedFieldsOf(scope: Scope, spreads: Spreads): SelectedField[] {
  const { document, schema } = scope;
  const fields: SelectedField[] = [];
  const typeNamed = ({ name }: NamedTypeNode): ApiType | undefined =>
    schema?.getCompositeType(name.value);

  const visit = (
    position: Position,
    set: SelectionSetNode,
    parentType: ApiType | undefined,
  ): void => {
    for (const node of set.selections) {
      if (node.kind === 'FragmentSpread') addTo(spreads, node.name.value, position);
      if (node.kind === 'FragmentSpread' || !node.selectionSet || isLocal(node)) continue;
      const { selectionSet } = node;
      if (node.kind === 'InlineFragment') {
        visit(
          position,
          selectionSet,
          node.typeCondition ? typeNamed(node.typeCondition) : parentType,
        );
        continue;
      }
      const definition = fieldOf(parentType, node.name.value);
      const type = resultTypeOf(definition);
      const inside = { ...position, keys: [...position.keys, { key: keyOf(node) }] };
      if (!document.isInterpolated(...spanOf(node.name))) {
        const range = document.rangeOf(...spanOf(node.name));
        const selects = (question: Question): Answer => {
          const answer = scope.selects(selectionSet, document, question);
          return answer === 'yes' ? answer : (mergedAnswer(inside, question, spreads) ?? answer);
        };
        const { owner } = position;
        fields.push({
          scope,
          node,
          selectionSet,
          range,
          owner,
          definition,
          type,
          parentType,
          selects,
        });
      }
      visit(inside, selectionSet, type);
    }
  };

  for (const owner of document.ast.definitions) {
    if (!('selectionSet' in owner) || isLocal(owner)) continue;
    const type =
      owner.kind === 'FragmentDefinition'
        ? typeNamed(owner.typeCondition)
        : (schema?.getRootType(owner.operation) ?? undefined);
    visit({ scope, owner, keys: [] }, owner.selectionSet, type);
  }
  return fields;
}

// Fragments can spread each other along exponentially many paths.
const MAX_POSITIONS = 50;

/**
 * The server merges fields that share a path, so another may select what this one does not. For a
 * fragment, that must hold wherever the file spreads it. Nothing, if it does not hold.
 */
function mergedAnswer(start: Position, question: Question, spreads: Spreads): Answer | undefined {
  let visited = 0;
  const open = new Set<ExecutableDefinitionNode>();
  const isMerged = ({ scope, owner, keys }: Position, inner: readonly Step[]): boolean => {
    // A fragment that spreads itself has endless paths.
    if (open.has(owner)) visited = MAX_POSITIONS;
    if (++visited > MAX_POSITIONS) return true;
    const path = [...keys, ...inner];
    if (scope.selects(owner.selectionSet, scope.document, { ...question, path }) === 'yes') {
      return true;
    }
    const uses = owner.kind === 'FragmentDefinition' ? spreads.get(owner.name.value) : undefined;
    open.add(owner);
    const isMergedInAll = uses?.every((use) => isMerged(use, path)) ?? false;
    open.delete(owner);
    return isMergedInAll;
  };
  if (!isMerged(start, question.path)) return undefined;
  return visited > MAX_POSITIONS ? 'unknown' : 'yes';
}
