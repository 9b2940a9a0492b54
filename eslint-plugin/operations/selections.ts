import type { FieldNode, NamedTypeNode, SelectionNode, SelectionSetNode } from 'graphql';
import type { ApiSchema } from '../api-schema/schema.js';
import { objectTypesOf } from '../api-schema/types.js';
import { addTo, cached, reachable } from '../common/collections.js';
import { isConditional, isLocal } from '../documents/directives.js';
import { spanOf, type GraphQLSource } from '../documents/model.js';
import { MAX_DEPTH } from '../parsers/limits.js';
import type { FragmentLookup } from '../project/fragments/lookup.js';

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

// A set whose fragments have been searched at length this often is likely to be asked much more.
const LONG_SEARCH = 8;
const LONG_SEARCHES_BEFORE_FLATTENING = 8;

interface Placed<Node> {
  readonly node: Node;
  readonly source: GraphQLSource;
}

/** A selection set, or the sets of several fields that merge. */
class Outline {
  readonly byName = new Map<string, Placed<FieldNode>[]>();
  readonly byKey = new Map<string, Placed<FieldNode>[]>();
  /** The fragments or fields whose selections belong to it too. */
  readonly parts: Placed<SelectionNode>[] = [];
  /** Whether a `${}` or an unknown fragment may add further selections. */
  isOpen = false;
  longSearches = 0;
  readonly answers = new Map<string, Answer>();
  readonly flattened = new Map<string, Outline>();

  add(field: Placed<FieldNode>): void {
    addTo(this.byName, field.node.name.value, field);
    addTo(this.byKey, keyOf(field.node), field);
  }
}

/**
 * Each answer is kept, so a fragment costs the same however often it is spread. A set that is asked
 * many different questions is flattened, so that each costs the same however many fragments it has.
 */
export function createSelects(
  fragmentNamed: FragmentLookup,
  schema: ApiSchema | undefined,
): Selects {
  const outlines = new Map<SelectionSetNode | readonly Placed<FieldNode>[], Outline>();
  let depth = 0;
  let steps = 0;

  function ask(outline: Outline, question: Question, key = JSON.stringify(question)): Answer {
    const earlier = outline.answers.get(key);
    if (earlier) return earlier;
    if (depth > 2 * MAX_DEPTH) return 'unknown';

    // This is what a fragment that spreads itself will find.
    outline.answers.set(key, 'unknown');
    const stepsBefore = steps;
    depth++;
    const isBusy = outline.longSearches > LONG_SEARCHES_BEFORE_FLATTENING;
    const answer = search(isBusy ? flatten(outline, question) : outline, question, key);
    depth--;
    if (steps - stepsBefore > LONG_SEARCH) outline.longSearches++;
    outline.answers.set(key, answer);
    return answer;
  }

  function search(outline: Outline, question: Question, key: string): Answer {
    let answer = searchFields(outline, question);
    if (answer === 'no' && outline.isOpen) answer = 'unknown';
    for (const part of outline.parts) {
      if (answer === 'yes') break;
      steps++;
      const inside = outlineInside(part, question);
      const inner = typeof inside === 'string' ? inside : ask(inside, question, key);
      if (inner !== 'no') answer = inner;
    }
    return answer;
  }

  function searchFields({ byName, byKey }: Outline, question: Question): Answer {
    const [step = '', ...path] = question.path;
    let fields = typeof step === 'string' ? byName.get(step) : byKey.get(step.key);
    if (typeof step !== 'string' && step.except) {
      fields = fields?.filter(({ node }) => node.name.value !== step.except);
    }
    if (!fields) return 'no';
    if (path.length === 0) return fields.some(({ node }) => counts(node, question)) ? 'yes' : 'no';

    const merged = cached(outlines, fields, () => {
      const outline = new Outline();
      for (const field of fields) outline.parts.push(field);
      return outline;
    });
    return ask(merged, { ...question, path });
  }

  function outlineInside(
    { node, source }: Placed<SelectionNode>,
    question: Question,
  ): Outline | 'no' | 'unknown' {
    if (!counts(node, question)) return 'no';
    const part = node.kind === 'FragmentSpread' ? fragmentNamed(node.name.value) : { node, source };
    if (!part) return 'unknown';
    const { selectionSet } = part.node;
    const condition = 'typeCondition' in part.node ? part.node.typeCondition : undefined;
    return selectionSet && applies(condition, question)
      ? outlineOf(selectionSet, part.source)
      : 'no';
  }

  function applies(condition: NamedTypeNode | undefined, { path, onType }: Question): boolean {
    const type = condition && schema?.getCompositeType(condition.name.value);
    if (!schema || !type || onType === undefined || path.length > 1) return true;
    return type.name === onType || objectTypesOf(schema, type).some(({ name }) => name === onType);
  }

  function flatten(outline: Outline, question: Question): Outline {
    const { always, onType, path } = question;
    return cached(outline.flattened, `${always} ${path.length === 1 && onType}`, () => {
      const flat = new Outline();
      const all = reachable([outline], ({ parts }) =>
        parts.flatMap((part) => {
          const inside = outlineInside(part, question);
          flat.isOpen ||= inside === 'unknown';
          return typeof inside === 'string' ? [] : inside;
        }),
      );
      for (const { byKey, isOpen } of all) {
        flat.isOpen ||= isOpen;
        for (const fields of byKey.values()) for (const field of fields) flat.add(field);
      }
      return flat;
    });
  }

  function outlineOf(set: SelectionSetNode, source: GraphQLSource): Outline {
    return cached(outlines, set, () => {
      const outline = new Outline();
      for (const node of set.selections) {
        if ('name' in node && source.isInterpolated(...spanOf(node.name))) outline.isOpen = true;
        else if (node.kind === 'Field') outline.add({ node, source });
        else outline.parts.push({ node, source });
      }
      return outline;
    });
  }

  return (set, source, question) => ask(outlineOf(set, source), question);
}

function counts(node: SelectionNode, { always }: Question): boolean {
  return !isLocal(node) && !(always && isConditional(node));
}
