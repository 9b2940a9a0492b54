import type * as Babel from '@babel/types';
import type { Import } from '../../flow/scope/variables.js';

/** What an expression of another module is, as far as its own declaration shows. */
export type Symbolic =
  | { readonly kind: 'unknown' }
  | { readonly kind: 'literal'; readonly value: string | number | boolean }
  /** A name of the module's top level, or a global. */
  | { readonly kind: 'name'; readonly name: string }
  | ({ readonly kind: 'import' } & Import)
  /** A parameter of the declared function. */
  | { readonly kind: 'parameter'; readonly index: number }
  /** A template literal, by the text before its first `${}`. */
  | { readonly kind: 'template'; readonly start: string }
  | { readonly kind: 'member'; readonly object: Symbolic; readonly key: string }
  | { readonly kind: 'call'; readonly callee: Symbolic; readonly given: readonly Symbolic[] }
  | { readonly kind: 'new'; readonly callee: Symbolic }
  | { readonly kind: 'object'; readonly entries: readonly Entry[] }
  | { readonly kind: 'class'; readonly base: Symbolic; readonly entries: readonly Entry[] }
  /** `returns` is known where the function only declares constants and then returns. */
  | { readonly kind: 'function'; readonly returns: Symbolic };

/** A spread has no key. */
export type Entry = readonly [key: string | undefined, value: Symbolic];

type Locals = ReadonlyMap<string, Symbolic>;

export const UNKNOWN: Symbolic = { kind: 'unknown' };

/** `locals` is left out at the top level. */
export function symbolicOf(node: Babel.Node | null | undefined, locals?: Locals): Symbolic {
  const inner = (child: Babel.Node | null | undefined): Symbolic => symbolicOf(child, locals);
  switch (node?.type) {
    case 'AwaitExpression':
      return inner(node.argument);
    case 'TSAsExpression':
    case 'TSNonNullExpression':
    case 'TSSatisfiesExpression':
      return inner(node.expression);
    case 'BooleanLiteral':
    case 'NumericLiteral':
    case 'StringLiteral':
      return { kind: 'literal', value: node.value };
    case 'Identifier':
      return locals?.get(node.name) ?? { kind: 'name', name: node.name };
    case 'TaggedTemplateExpression':
      return inner(node.quasi);
    case 'TemplateLiteral':
      return { kind: 'template', start: node.quasis[0]?.value.cooked ?? '' };
    case 'MemberExpression': {
      const key = keyOf(node.property, node.computed);
      return key ? { kind: 'member', object: inner(node.object), key } : UNKNOWN;
    }
    case 'CallExpression':
      if (node.arguments.some(({ type }) => type === 'SpreadElement')) return UNKNOWN;
      return { kind: 'call', callee: inner(node.callee), given: node.arguments.map(inner) };
    case 'NewExpression':
      return { kind: 'new', callee: inner(node.callee) };
    case 'ObjectExpression':
      return { kind: 'object', entries: node.properties.map((entry) => entryOf(entry, inner)) };
    case 'ClassDeclaration': {
      const fields = node.body.body.filter((member) => member.type === 'ClassProperty');
      const entries = fields.map((field) => entryOf(field, inner));
      return { kind: 'class', base: inner(node.superClass), entries };
    }
    case 'ArrowFunctionExpression':
    case 'FunctionDeclaration':
    case 'FunctionExpression':
      return { kind: 'function', returns: returnedBy(node, locals) };
    default:
      return UNKNOWN;
  }
}

function keyOf(key: Babel.Node, isComputed: boolean | undefined): string | undefined {
  if (key.type === 'StringLiteral') return key.value;
  return key.type === 'Identifier' && !isComputed ? key.name : undefined;
}

function entryOf(
  entry: Babel.ObjectExpression['properties'][number] | Babel.ClassProperty,
  inner: (node: Babel.Node | null | undefined) => Symbolic,
): Entry {
  if (entry.type === 'SpreadElement') return [undefined, inner(entry.argument)];
  const key = keyOf(entry.key, entry.computed);
  return [key, key && 'value' in entry ? inner(entry.value) : UNKNOWN];
}

function returnedBy({ params, body }: Babel.Function, outer: Locals | undefined): Symbolic {
  if (outer && params.length > 0) return UNKNOWN;
  const locals = new Map(outer);
  const declare = (pattern: Babel.Node, value: Symbolic): void => {
    const target = pattern.type === 'AssignmentPattern' ? pattern.left : pattern;
    if (target.type === 'Identifier') locals.set(target.name, value);
    else for (const part of partsOf(target)) if (part) declare(part, UNKNOWN);
  };
  params.forEach((parameter, index) => declare(parameter, { kind: 'parameter', index }));
  if (body.type !== 'BlockStatement') return symbolicOf(body, locals);

  for (const statement of body.body) {
    if (statement.type === 'ReturnStatement') return symbolicOf(statement.argument, locals);
    if (statement.type !== 'VariableDeclaration') break;
    for (const { id, init } of statement.declarations) {
      const value = symbolicOf(init, locals);
      // What a call returns may be put to use before it is handed back.
      declare(id, value.kind === 'call' ? UNKNOWN : value);
    }
  }
  return UNKNOWN;
}

function partsOf(pattern: Babel.Node): readonly (Babel.Node | null)[] {
  if (pattern.type === 'RestElement') return [pattern.argument];
  if (pattern.type === 'ArrayPattern') return pattern.elements;
  if (pattern.type !== 'ObjectPattern') return [];
  return pattern.properties.map((entry) => (entry.type === 'RestElement' ? entry : entry.value));
}
