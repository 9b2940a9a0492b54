import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { memoize } from '../../common/memoize.js';
import { keyOf, nameOf, unwrap, type Node } from '../../syntax/estree.js';
import { perFile } from '../../syntax/per-file.js';
import type { FileContext } from '../../syntax/types.js';

export type Variable = TSESLint.Scope.Variable;

const variablesByIdentifier = perFile(({ sourceCode }) => {
  const index = new Map<Node, Variable>();
  for (const scope of sourceCode.scopeManager?.scopes ?? []) {
    for (const variable of scope.variables) {
      if (variable.defs.length === 0) continue;
      for (const identifier of variable.identifiers) index.set(identifier, variable);
      for (const { identifier } of variable.references) index.set(identifier, variable);
    }
  }
  return index;
});

/** The variable that an identifier names; nothing for a global. */
export function variableOf(context: FileContext, node: Node): Variable | undefined {
  return variablesByIdentifier(context).get(node);
}

export function topLevelVariables({ sourceCode }: FileContext): readonly Variable[] {
  return sourceCode.scopeManager?.acquire(sourceCode.ast, true)?.variables ?? [];
}

export const readsOf = memoize((variable: Variable): readonly Node[] =>
  variable.references.filter((use) => use.isRead()).map((use) => use.identifier),
);

/** The identifiers at which a variable gets a value. */
export function targetsOf({ defs, references }: Variable): Node[] {
  const parameters = defs.filter(({ type }) => type === 'Parameter').map(({ name }) => name);
  const writes = references.filter((use) => use.isWrite()).map((use) => use.identifier);
  return [...new Set([...parameters, ...writes])];
}

export function usesArgumentsObject({ sourceCode }: FileContext, fn: Node): boolean {
  return Boolean(
    sourceCode.scopeManager?.acquire(fn, true)?.set.get('arguments')?.references.length,
  );
}

export interface Import {
  /** The exported name, `default`, or `*` for the whole module. */
  readonly name: string;
  readonly source: string;
}

/** The import or `require` behind `name` or `namespace.name`. */
export function importOf(context: FileContext, expression: Node): Import | undefined {
  const node = unwrap(expression);
  if (node.type !== 'MemberExpression') return importNamed(context, node);
  const [namespace, name] = [importNamed(context, unwrap(node.object)), keyOf(node)];
  const isNamespace = namespace?.name === '*' || namespace?.name === 'default';
  return isNamespace && name ? { name, source: namespace.source } : undefined;
}

function importNamed(context: FileContext, node: Node): Import | undefined {
  const [definition] = variableOf(context, node)?.defs ?? [];
  if (definition?.parent?.type === 'ImportDeclaration') {
    return { name: importedName(definition.node), source: definition.parent.source.value };
  }
  if (definition?.node.type !== 'VariableDeclarator') return undefined;
  const { id, init } = definition.node;
  if (init?.type !== 'CallExpression' || nameOf(init.callee) !== 'require') return undefined;
  const [source] = init.arguments;
  const name = id === definition.name ? '*' : keyOf(definition.name.parent as TSESTree.Node);
  return name && source?.type === 'Literal' ? { name, source: String(source.value) } : undefined;
}

function importedName(specifier: Node): string {
  if (specifier.type === 'ImportDefaultSpecifier') return 'default';
  if (specifier.type !== 'ImportSpecifier') return '*';
  const { imported } = specifier;
  return imported.type === 'Identifier' ? imported.name : imported.value;
}
