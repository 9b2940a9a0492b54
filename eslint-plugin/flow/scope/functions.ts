import { cached } from '../../syntax/collections.js';
import {
  isFunction,
  keyOf,
  unwrap,
  wrapped,
  type FunctionNode,
  type Node,
} from '../../syntax/estree.js';
import type { FileContext } from '../../syntax/types.js';
import { accessesOf, memberOf, ownerBehind, ownerOf } from './components.js';
import { readsOf, variableOf } from './variables.js';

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
  return declarator.init ? unwrap(declarator.init) : undefined;
}

const references = new WeakMap<FunctionNode, readonly Node[]>();

/** The expressions that plainly stand for a function, itself among them. */
export function referencesTo(context: FileContext, fn: FunctionNode): readonly Node[] {
  return cached(references, fn, () => {
    const holder = wrapped(fn).parent as Node;
    const names = [fn.id, holder.type === 'VariableDeclarator' ? holder.id : null];
    const byName = names.flatMap((name) => {
      const variable = name && variableOf(context, name);
      return variable ? readsOf(variable) : [];
    });
    const [owner, key] = [
      ownerOf(holder.type === 'PropertyDefinition' ? holder : fn),
      keyOf(holder),
    ];
    const isMember = owner && key && memberOf(context, owner, key)?.node === fn;
    return [fn, ...byName, ...(isMember ? accessesOf(context, owner, key) : [])];
  });
}
