import { cached } from '../../common/collections.js';
import {
  callTaking,
  isFunction,
  keyOf,
  nameOf,
  propertyHolding,
  unwrap,
  wrapped,
  type FunctionNode,
  type Node,
} from '../../syntax/estree.js';
import type { FileContext } from '../../syntax/types.js';
import { accessesOf, componentOf, memberOf, ownerBehind, ownerOf } from './components.js';
import { hasUnreadTemplate, memberReadsInTemplate, readsWithTemplate } from './template-reads.js';
import { variableOf } from './variables.js';
import { hasTemplate } from './vue-templates.js';

/** The function that an expression plainly names: written in place, local, or `this.method`. */
export function functionAt(context: FileContext, expression: Node): FunctionNode | undefined {
  const node = unwrap(expression);
  const found =
    node.type === 'MemberExpression' ? methodAt(context, node) : declared(context, node);
  return found && isFunction(found) ? found : undefined;
}

function methodAt(context: FileContext, node: Node & { object: Node }): Node | undefined {
  const [owner, key] = [ownerBehind(context, node.object), keyOf(node)];
  const member = owner && key ? memberOf(context, owner, key) : undefined;
  return member?.kind === 'method' ? declared(context, member.node) : undefined;
}

function declared(context: FileContext, node: Node): Node | undefined {
  if (node.type !== 'Identifier') return node;
  const definition = variableOf(context, node)?.defs.at(-1);
  if (definition?.type === 'FunctionName') return definition.node;
  const declarator = definition?.node;
  if (declarator?.type !== 'VariableDeclarator' || declarator.id.type !== 'Identifier') return;
  const value = declarator.init ? unwrap(declarator.init) : undefined;
  const isMemoized = value?.type === 'CallExpression' && nameOf(value.callee) === 'useCallback';
  return isMemoized ? value.arguments[0] : value;
}

/** The expression that stands for a function where it is written: itself, or React's `useCallback`. */
export function definitionOf(fn: FunctionNode): Node {
  const call = callTaking(fn);
  return call && nameOf(call.callee) === 'useCallback' ? call : fn;
}

/**
 * Whether `node` is where a function gets a name that only this file uses, so that `referencesTo`
 * finds all its callers. One that nothing calls is taken to be called from elsewhere.
 */
export function isPrivateDefinition(context: FileContext, node: Node): boolean {
  if (isFunction(node) && isComponentMethod(context, node)) {
    return !hasUnreadTemplate(context) && referencesTo(context, node).length > 1;
  }
  const holder = wrapped(node).parent;
  const declaration = holder?.type === 'VariableDeclarator' ? holder : node;
  if (declaration.type !== 'VariableDeclarator' && declaration.type !== 'FunctionDeclaration') {
    return false;
  }
  const statement = declaration.type === 'VariableDeclarator' ? declaration.parent : declaration;
  if (statement.parent.type.startsWith('Export') || hasUnreadTemplate(context)) return false;
  const fn = declaration.id?.type === 'Identifier' && functionAt(context, declaration.id);
  return Boolean(
    fn && (fn === node || definitionOf(fn) === node) && referencesTo(context, fn).length > 1,
  );
}

function isComponentMethod(context: FileContext, fn: FunctionNode): boolean {
  const own = propertyHolding(fn);
  const section = own && propertyHolding(own.parent);
  if (!section || keyOf(section) !== 'methods') return false;
  return hasTemplate(context) && section.parent === componentOf(context);
}

const references = new WeakMap<FunctionNode, readonly Node[]>();

/** The expressions that plainly stand for a function, itself among them. */
export function referencesTo(context: FileContext, fn: FunctionNode): readonly Node[] {
  return cached(references, fn, () => {
    const definition = definitionOf(fn);
    const holder = wrapped(definition).parent as Node;
    const names = [fn.id, holder.type === 'VariableDeclarator' ? holder.id : null];
    const byName = names.flatMap((name) => {
      const variable = name && variableOf(context, name);
      return variable ? readsWithTemplate(context, variable) : [];
    });
    const [owner, key] = [
      ownerOf(holder.type === 'PropertyDefinition' ? holder : fn),
      keyOf(holder),
    ];
    const isMember = owner && key && memberOf(context, owner, key)?.node === fn;
    const byKey = isMember
      ? [...accessesOf(context, owner, key), ...memberReadsInTemplate(context, owner, key)]
      : [];
    return [definition, ...byName, ...byKey];
  });
}
