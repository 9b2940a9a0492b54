import type { TSESTree } from '@typescript-eslint/utils';
import { variableOf } from '../../flow/scope/variables.js';
import { isFunction, keyOf, unwrap, type Node } from '../../syntax/estree.js';
import type { FileContext } from '../../syntax/types.js';

/** The object literal that configures a type or a member. */
export interface Options {
  readonly properties: ReadonlyMap<string, TSESTree.Property>;
  /** Whether a spread, a computed key or a variable may add more. */
  readonly isOpen: boolean;
  get(name: string): Node | undefined;
}

// Enough for any chain of constants that people write, and an end to a circular one.
const MAX_STEPS = 8;

export function optionsOf(expression: Node | undefined): Options {
  const node = expression && unwrap(expression);
  const properties = new Map<string, TSESTree.Property>();
  let isOpen = !!node && node.type !== 'ObjectExpression';
  for (const property of node?.type === 'ObjectExpression' ? node.properties : []) {
    const key = keyOf(property);
    if (property.type === 'Property' && key !== undefined) properties.set(key, property);
    else isOpen = true;
  }
  const get = (name: string): Node | undefined => {
    const value = properties.get(name)?.value;
    return value && unwrap(value);
  };
  return { properties, isOpen, get };
}

/** What an expression stands for, through the file's constants, functions and enums. */
export function definitionOf(context: FileContext, expression: Node): Node {
  let node = unwrap(expression);
  for (let step = 0; node.type === 'Identifier' && step < MAX_STEPS; step++) {
    const declaration = variableOf(context, node)?.defs.find(({ type }) => type !== 'Type');
    if (declaration?.type === 'FunctionName' || declaration?.type === 'TSEnumName') {
      return declaration.node;
    }
    const declarator = declaration?.node;
    if (declarator?.type !== 'VariableDeclarator' || declarator.id.type !== 'Identifier') break;
    if (!declarator.init || declarator.parent.kind !== 'const') break;
    node = unwrap(declarator.init);
  }
  return node;
}

/** The value of a thunk such as `() => ({ ... })`, or else the expression itself. */
export function resultOf(node: Node): Node {
  if (!isFunction(node)) return node;
  if (node.body.type !== 'BlockStatement') return unwrap(node.body);
  const last = node.body.body.at(-1);
  return last?.type === 'ReturnStatement' && last.argument ? unwrap(last.argument) : node;
}

/** The entries of a map of fields, arguments or values, with those of the maps that it spreads. */
export function entriesOf(context: FileContext, expression: Node | undefined): TSESTree.Property[] {
  const entries: TSESTree.Property[] = [];
  const maps = new Set(expression ? [expression] : []);
  for (const map of maps) {
    const node = definitionOf(context, resultOf(definitionOf(context, map)));
    for (const entry of node.type === 'ObjectExpression' ? node.properties : []) {
      if (entry.type === 'Property') entries.push(entry);
      else maps.add(entry.argument);
    }
  }
  return entries;
}

export function isLiteral(node: Node | undefined, value: string | boolean): boolean {
  return node?.type === 'Literal' && node.value === value;
}
