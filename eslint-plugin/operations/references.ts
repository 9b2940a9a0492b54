import { findVariable } from '@eslint-community/eslint-utils';
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { MAX_DEPTH } from '../parsers/limits.js';
import type { FileContext } from '../syntax/types.js';
import type { Import } from './script-module.js';

type Target = TSESTree.Node | Import;

/** Follows constants, their members and imports to the expression or the export behind `node`. */
export function followReference(context: FileContext, start: TSESTree.Node): Target | undefined {
  let steps = 0;
  const follow = (node: Target | undefined): Target | undefined => {
    if (!node || 'specifier' in node) return node;
    // Constants can name each other in a circle.
    if (++steps > MAX_DEPTH) return undefined;
    switch (node.type) {
      case 'TSAsExpression':
      case 'TSSatisfiesExpression':
      case 'TSNonNullExpression':
      case 'TSTypeAssertion':
        return follow(node.expression);
      case 'Identifier':
        return follow(definitionOf(context, node));
      case 'MemberExpression':
        return node.computed
          ? undefined
          : follow(memberOf(follow(node.object), node.property.name));
      case 'CallExpression':
        return requiredBy(node) ?? node;
      default:
        return node;
    }
  };
  return follow(start);
}

function definitionOf({ sourceCode }: FileContext, name: TSESTree.Identifier): Target | undefined {
  const scope = sourceCode.getScope(name);
  const variable = findVariable(scope as never, name.name) as TSESLint.Scope.Variable | null;
  const [definition, another] = variable?.defs ?? [];
  if (!variable || !definition || another) return undefined;

  const { node } = definition;
  if (node.type === 'VariableDeclarator' && node.id.type === 'Identifier') {
    const isReassigned = variable.references.some((use) => use.isWrite() && !use.init);
    return isReassigned ? undefined : (node.init ?? undefined);
  }
  if (node.parent?.type !== 'ImportDeclaration') return undefined;
  const specifier = node.parent.source.value;
  if (node.type === 'ImportSpecifier') return { specifier, name: nameOf(node.imported) };
  return { specifier, name: node.type === 'ImportDefaultSpecifier' ? 'default' : '*' };
}

function memberOf(owner: Target | undefined, name: string): Target | undefined {
  if (!owner) return undefined;
  if ('specifier' in owner) return owner.name === '*' ? { ...owner, name } : undefined;
  if (owner.type !== 'ObjectExpression') return undefined;
  const last = owner.properties.findLast(
    (member) => member.type !== 'Property' || member.computed || nameOf(member.key) === name,
  );
  return last?.type === 'Property' && !last.computed ? last.value : undefined;
}

function requiredBy({ callee, arguments: [path] }: TSESTree.CallExpression): Import | undefined {
  if (callee.type !== 'Identifier' || callee.name !== 'require') return undefined;
  return path?.type === 'Literal' ? { specifier: String(path.value), name: '*' } : undefined;
}

function nameOf(key: TSESTree.Identifier | TSESTree.Literal): string {
  return key.type === 'Identifier' ? key.name : String(key.value);
}
