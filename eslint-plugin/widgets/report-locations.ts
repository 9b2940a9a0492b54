import type { TSESTree } from '@typescript-eslint/utils';
import type { Element } from '../flow/scope/vue-templates.js';
import { isFunction, keyOf, propertyHolding, type Node } from '../syntax/estree.js';
import { locate } from '../syntax/locate.js';
import type { FileContext } from '../syntax/types.js';
import type { Widget } from './model.js';

/** An object's opening brace, to report on it without underlining all that it holds. */
export function braceOf(context: FileContext, { range: [start] }: Node): TSESTree.SourceLocation {
  return locate(context, [start, start + 1]);
}

/**
 * Where to report on a node without hiding the findings inside it: a long object's brace, and a
 * function's name or else all that precedes its body.
 */
export function headOf(context: FileContext, node: Node): TSESTree.SourceLocation {
  const { start, end } = node.loc;
  if (node.type === 'ObjectExpression' && start.line < end.line) return braceOf(context, node);
  if (!isFunction(node)) return node.loc;
  const { parent } = node;
  const name = propertyHolding(node)?.key ?? node.id;
  if (name || parent.type === 'VariableDeclarator')
    return (name ?? (parent as { id: Node }).id).loc;
  return {
    start,
    end: (context.sourceCode.getTokenBefore(node.body) ?? node).loc.end,
  };
}

export function tagNameOf(context: FileContext, element: Element): TSESTree.SourceLocation {
  const start = element.range[0] + 1;
  return locate(context, [start, start + element.rawName.length]);
}

/** An extension's `i18n` key or else its brace, or the name in an element's start tag. */
export function errorTextPlaceOf(
  context: FileContext,
  { form, node }: Widget,
): TSESTree.SourceLocation {
  if (form === 'component') return tagNameOf(context, node as unknown as Element);
  const entries = node.type === 'ObjectExpression' ? node.properties : [];
  const i18n = entries.findLast((entry) => keyOf(entry) === 'i18n');
  return i18n?.type === 'Property' ? i18n.key.loc : braceOf(context, node);
}
