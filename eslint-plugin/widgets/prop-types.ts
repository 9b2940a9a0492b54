import { propOf } from '../flow/scope/vue-templates.js';
import { isFalsy, type Value } from '../flow/values/model.js';
import type { Node } from '../syntax/estree.js';
import type { WidgetElement } from './elements.js';
import type { PropDeclaration, PropType } from './framework.js';
import { isTranslation } from './texts.js';

/** A value that the declaration of a prop refuses. */
export interface RefusedValue {
  readonly prop: string;
  readonly declaration: PropDeclaration;
  readonly node: Node;
  /** Whether it is the text of an attribute that has no colon. */
  readonly isUnbound: boolean;
}

export function refusedValuesOf(element: WidgetElement): RefusedValue[] {
  return Object.entries(element.declared).flatMap(([prop, declaration]) => {
    const written = propOf(element.node, prop);
    const refused = element.prop(prop).find((value) => isRefused(prop, declaration, value));
    if (!refused) return [];
    const isUnbound = (written?.type as string | undefined) === 'VLiteral';
    return { prop, declaration, node: written ?? refused.node, isUnbound };
  });
}

function isRefused(prop: string, { type, oneOf }: PropDeclaration, value: Value): boolean {
  // Vue's default stands in for `undefined` alone, and `<mr-widget>` reads the buttons' `length`.
  const isNull = value.kind === 'primitive' && value.value === null;
  if (isFalsy(value)) return isNull && prop === 'actionButtons';
  const actual = typeOf(value);
  if (!type || !actual) return false;
  // Anything else works as a condition, but the string "false" is true.
  if (type === 'boolean') return actual === 'string' && (value.node.type as string) === 'VLiteral';
  if (actual !== type) return true;
  const given = value.kind === 'primitive' ? value.value : undefined;
  return given !== undefined && oneOf !== undefined && !oneOf.some((each) => each === given);
}

function typeOf(value: Value): PropType | 'promise' | undefined {
  switch (value.kind) {
    case 'primitive':
      if (value.node.type === 'TemplateLiteral') return 'string';
      return value.value === undefined ? undefined : (typeof value.value as PropType);
    case 'opaque':
      return value.path.length === 0 && isTranslation(value.node) ? 'string' : undefined;
    case 'array':
      // A string has `slice` too.
      return value.slicedFrom ? undefined : 'array';
    case 'object':
    case 'function':
    case 'promise':
      return value.kind;
    default:
      return undefined;
  }
}
