import type { FieldNode, NamedTypeNode, SelectionNode, SelectionSetNode } from 'graphql';
import { isConditional, isLocal } from '../documents/directives.js';
import { spanOf, type GraphQLSource } from '../documents/model.js';
import { MAX_DEPTH } from '../parsers/limits.js';
import type { ApiSchema } from '../project/api-schema/model.js';
import type { FragmentLookup } from '../project/fragments/lookup.js';
import { addTo, cached } from '../syntax/collections.js';

export type Answer = 'yes' | 'no' | 'unknown';

/** A field by its name, whatever its alias; or by its key in the response, if not named `except`. */
export type Step = string | { readonly key: string; readonly except?: string };

export interface Question {
  /** Nested fields, outermost first. */
  readonly path: readonly Step[];
  /** Leave out what `@include` or `@skip` can remove. */
  readonly always?: boolean;
  /** Leave out the fragments around the last field that do not apply to this object type. */
  readonly onType?: string;
}

/** Whether a selection set, with its fragments, selects something. */
export type Selects = (set: SelectionSetNode, source: GraphQLSource, question: Question) => Answer;

export function keyOf(field: FieldNode): string {
  return (field.alias ?? field.name).value;
}

/** Each answer is kept, so a fragment costs the same however often it is spread. */
export function createSelects(
  fragmentNamed: FragmentLookup,
  schema: ApiSchema | undefined,
): Selects {
  const answers = new Map<string, Map<SelectionSetNode, Answer>>();
  const outlines = new Map<SelectionSetNode, Outline>();
  let depth = 0;

  const selects: Selects = (set, source, question) => {
    const known = cached(
      answers,
      JSON.stringify(question),
      () => new Map<SelectionSetNode, Answer>(),
    );
    const earlier = known.get(set);
    if (earlier) return earlier;
    if (depth > 2 * MAX_DEPTH) return 'unknown';

    // This is what a fragment that spreads itself will find.
    known.set(set, 'unknown');
    depth++;
    const answer = search(set, source, question);
    depth--;
    known.set(set, answer);
    return answer;
  };

  function search(set: SelectionSetNode, source: GraphQLSource, question: Question): Answer {
    const outline = cached(outlines, set, () => outlineOf(set, source));
    const [step = ''] = question.path;
    const fields =
      typeof step === 'string'
        ? outline.byName.get(step)
        : outline.byKey.get(step.key)?.filter(({ name }) => name.value !== step.except);

    let answer: Answer = outline.isOpen ? 'unknown' : 'no';
    for (const selection of [...(fields ?? []), ...outline.fragments]) {
      if (isLocal(selection) || (question.always && isConditional(selection))) continue;
      const inner = searchInside(selection, source, question);
      if (inner === 'yes') return inner;
      if (inner === 'unknown') answer = inner;
    }
    return answer;
  }

  function searchInside(
    selection: SelectionNode,
    source: GraphQLSource,
    question: Question,
  ): Answer {
    if (selection.kind === 'Field') {
      const path = question.path.slice(1);
      if (path.length === 0) return 'yes';
      return selection.selectionSet
        ? selects(selection.selectionSet, source, { ...question, path })
        : 'no';
    }
    const fragment =
      selection.kind === 'InlineFragment'
        ? { node: selection, source }
        : fragmentNamed(selection.name.value);
    if (!fragment) return 'unknown';
    return applies(fragment.node.typeCondition, question)
      ? selects(fragment.node.selectionSet, fragment.source, question)
      : 'no';
  }

  function applies(condition: NamedTypeNode | undefined, { path, onType }: Question): boolean {
    const type = condition && schema?.types.get(condition.name.value);
    if (!type || onType === undefined || path.length > 1) return true;
    return type.name === onType || type.members.has(onType);
  }

  return selects;
}

interface Outline {
  readonly byName: Map<string, FieldNode[]>;
  readonly byKey: Map<string, FieldNode[]>;
  readonly fragments: SelectionNode[];
  /** Whether a `${}` may add further selections. */
  isOpen: boolean;
}

function outlineOf(set: SelectionSetNode, source: GraphQLSource): Outline {
  const outline: Outline = { byName: new Map(), byKey: new Map(), fragments: [], isOpen: false };
  for (const selection of set.selections) {
    if ('name' in selection && source.isInterpolated(...spanOf(selection.name))) {
      outline.isOpen = true;
    } else if (selection.kind === 'Field') {
      addTo(outline.byName, selection.name.value, selection);
      addTo(outline.byKey, keyOf(selection), selection);
    } else {
      outline.fragments.push(selection);
    }
  }
  return outline;
}
