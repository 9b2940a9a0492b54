import { callTaking, nameOf, wrapped, type Call, type Node } from '../../syntax/estree.js';
import { directiveHolding } from './template-reads.js';

/** The JSX attribute of which `node` is the value, and whether its element is the browser's own. */
function attributeHolding(node: Node): { name: string; isNative: boolean } | undefined {
  const container = wrapped(node).parent;
  const attribute = container?.type === 'JSXExpressionContainer' ? container.parent : undefined;
  if (attribute?.type !== 'JSXAttribute' || attribute.name.type !== 'JSXIdentifier') return;
  const element = attribute.parent.name;
  const isNative = element.type === 'JSXIdentifier' && /^[a-z]/.test(element.name);
  return { name: attribute.name.name, isNative };
}

/** Whether `node` is given as an event handler, whose caller does nothing with what it returns. */
export function isEventHandler(node: Node): boolean {
  const attribute = attributeHolding(node);
  if (!attribute) return directiveHolding(node) === 'on';
  return attribute.isNative && /^on[A-Z]/.test(attribute.name);
}

/** The same, or a component's click handler: a button may await it, but has no use for its value. */
export function isValueIgnored(handler: Node): boolean {
  return (
    isEventHandler(handler) || /^on(?:Click|Press)$/.test(attributeHolding(handler)?.name ?? '')
  );
}

/** Whether `node` is the list of dependencies of a React hook, which only compares its items. */
export function isDependencyList(node: Node): boolean {
  const call = callTaking(node);
  if (call?.arguments[1] !== node) return false;
  return /^use(?:(?:Layout)?Effect|Callback|Memo)$/.test(nameOf(call.callee) ?? '');
}

export const isDependency = ({ parent }: Node): boolean =>
  parent?.type === 'ArrayExpression' && isDependencyList(parent);

const IGNORES_RESULT =
  /^(?:forEach|setTimeout|setInterval|addEventListener|use(?:Layout)?Effect|watch(?:Effect)?|on(?:Before)?Mount(?:ed)?)$/;

/** Whether a call runs the function that it is given, and does nothing with the promise that it returns. */
export const ignoresCallbackResult = ({ callee }: Call): boolean =>
  IGNORES_RESULT.test(nameOf(callee) ?? '');
