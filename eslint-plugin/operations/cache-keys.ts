import type { ArgumentNode, DirectiveNode, StringValueNode, ValueNode } from 'graphql';
import { spanOf } from '../documents/model.js';
import type { Edit } from '../syntax/types.js';
import { isGivenCursor } from './connections.js';
import type { SelectedField } from './fields.js';

/** Apollo's `@connection`, which takes the place of a field's arguments in its cache key. */
export interface ConnectionKey {
  /** The arguments that stay in the key. */
  readonly filter: readonly StringValueNode[];
  add(name: string): Edit | undefined;
}

const PAGE_ARGUMENT =
  /^(?:first|last|cursor|offset|skip|take|from|start|count|size|limit|(?:next)?_?(?:page_?)?token|per_?page|page(?:_?(?:size|number|index))?|paging|pagination)$/i;

export function isPageArgument(field: SelectedField, name: string): boolean {
  return name === 'after' || name === 'before'
    ? isGivenCursor(field, name)
    : PAGE_ARGUMENT.test(name);
}

/** The arguments that choose or sort the rows, and that can differ from one request to the next. */
export function varyingFiltersOf(field: SelectedField): ArgumentNode[] {
  return (field.node.arguments ?? []).filter(
    ({ name, value }) =>
      hasVariable(value) &&
      !isPageArgument(field, name.value) &&
      !field.scope.document.isInterpolated(...spanOf(name)),
  );
}

function hasVariable(value: ValueNode): boolean {
  if (value.kind === 'ListValue') return value.values.some(hasVariable);
  if (value.kind !== 'ObjectValue') return value.kind === 'Variable';
  return value.fields.some((field) => hasVariable(field.value));
}

/** Nothing, if a variable or a `${}` has a part in the key. */
export function connectionKeyOf(
  { scope: { document } }: SelectedField,
  directive: DirectiveNode,
): ConnectionKey | undefined {
  const valueOf = (name: string): ValueNode | undefined =>
    directive.arguments?.find((argument) => argument.name.value === name)?.value;
  const [key, list] = [valueOf('key'), valueOf('filter')];
  if (key?.kind !== 'StringValue' || document.isInterpolated(...spanOf(directive))) return;
  if (list && list.kind !== 'ListValue') return undefined;
  const items = list?.values ?? [];
  const filter = items.filter((item) => item.kind === 'StringValue');
  if (filter.length < items.length) return undefined;

  const insert = (at: number, text: string): Edit | undefined => document.edit(at, at, text);
  const last = filter.at(-1);
  return {
    filter,
    add(name) {
      if (last) return insert(spanOf(last)[1], `, "${name}"`);
      if (list) return insert(spanOf(list)[0] + 1, `"${name}"`);
      return insert(spanOf(key)[1], `, filter: ["${name}"]`);
    },
  };
}
