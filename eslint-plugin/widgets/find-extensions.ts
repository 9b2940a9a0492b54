import type { TSESTree } from '@typescript-eslint/utils';
import { uniqueBy } from '../common/collections.js';
import { componentOf } from '../flow/scope/components.js';
import { importOf } from '../flow/scope/variables.js';
import { hasTemplate } from '../flow/scope/vue-templates.js';
import { usesOf, type Use } from '../flow/uses/follow.js';
import { valuesOf } from '../flow/values/evaluate.js';
import {
  itemsOf,
  objectsIn,
  resultsOf,
  type ObjectValue,
  type Values,
} from '../flow/values/model.js';
import { projectPathOf } from '../project/linted-file.js';
import { keyOf, nameOf, type Node } from '../syntax/estree.js';
import { nodesOfType } from '../syntax/nodes.js';
import type { FileContext } from '../syntax/types.js';
import { hasExtensionShape, rendersItself, SHAPE_TELLTALE } from './extension-shape.js';
import { mayHoldWidgets } from './gitlab.js';

const EXTENSION_FILE =
  /(?:^|[\\/])vue_merge_request_widget[\\/]extensions[\\/][^\\/]+[\\/]index\.[cm]?[jt]sx?$/;
const MIXIN_FILE = /mixins?(?:\/|\.\w+$)/i;

/** The extension objects that a script registers, exports from an extension's file, or shapes as one. */
export function findExtensions(context: FileContext): ObjectValue[] {
  const { sourceCode, filename } = context;
  const registers = sourceCode.text.includes('registerExtension') && mayHoldWidgets(context);
  const found = objectsIn([
    ...(registers ? registered(context) : []),
    ...(EXTENSION_FILE.test(filename) ? exported(context) : []),
    ...(SHAPE_TELLTALE.test(sourceCode.text) ? recognized(context) : []),
  ]);
  // Evaluated again on its own, a factory's object stands for every call of the factory.
  return uniqueBy(found, ({ node }) => node).flatMap(({ node }) =>
    objectsIn(valuesOf(context, node)),
  );
}

function registered(context: FileContext): Values {
  return nodesOfType(context, 'CallExpression').flatMap(({ callee, arguments: [first] }) => {
    if (first && isRegister(context, callee)) return valuesOf(context, first);
    const isForEach = callee.type === 'MemberExpression' && keyOf(callee) === 'forEach';
    if (!isForEach || !first || !isRegister(context, first)) return [];
    return itemsOf(valuesOf(context, callee.object));
  });
}

function isRegister(context: FileContext, callee: Node): boolean {
  const imported = importOf(context, callee);
  if (imported?.name !== 'registerExtension') return false;
  const { source } = imported;
  if (/widget/i.test(source)) return true;
  const folder = projectPathOf(context).replace(/[^/]*$/, '');
  return source.startsWith('.') && /extensions/.test(source) && /widget/i.test(folder);
}

function exported(context: FileContext): Values {
  const values = context.sourceCode.ast.body.flatMap((statement) => {
    if (statement.type === 'ExportDefaultDeclaration')
      return valuesOf(context, statement.declaration);
    if (statement.type !== 'ExportNamedDeclaration') return [];
    const specifier = statement.specifiers.find(({ exported }) => nameOf(exported) === 'default');
    return specifier ? valuesOf(context, specifier.local) : [];
  });
  return objectsIn([...values, ...resultsOf(values)]).filter((object) => !rendersItself(object));
}

function recognized(context: FileContext): Values {
  if (MIXIN_FILE.test(projectPathOf(context))) return [];
  const isVueFile = hasTemplate(context) || context.filename.endsWith('.vue');
  const component = isVueFile ? componentOf(context) : undefined;
  return nodesOfType(context, 'ObjectExpression')
    .filter((node) => node !== component && node.properties.some(mayBeSection))
    .flatMap((node) => objectsIn(valuesOf(context, node)))
    .filter((object) => hasExtensionShape(context, object))
    .filter(({ node }) => !isMixin(node) && !usesOf(context, node).some(isOtherUse(context)));
}

function mayBeSection(entry: TSESTree.ObjectLiteralElement): boolean {
  const isSection = /^(?:methods|computed|i18n|props)$/.test(keyOf(entry) ?? '');
  return isSection || entry.type === 'SpreadElement';
}

function isMixin({ parent }: Node): boolean {
  return parent?.type === 'VariableDeclarator' && /mixin/i.test(nameOf(parent.id) ?? '');
}

// An object that is part of another, or is given to something else, is not an extension itself.
const isOtherUse =
  (context: FileContext) =>
  (use: Use): boolean => {
    if (use.path.length > 0) return false;
    if (use.within.some((key) => /^(?:components|extends|mixins)$/.test(key))) return true;
    if (use.within.length > 0) return false;
    if (use.kind === 'passed') return !use.isFollowed && !mayRegister(context, use.node.callee);
    return (
      use.kind === 'spread' || (use.kind === 'left' && use.node.parent?.type === 'NewExpression')
    );
  };

function mayRegister(context: FileContext, callee: Node): boolean {
  const isUndeclared = callee.type === 'Identifier' && !importOf(context, callee);
  return isUndeclared ? callee.name === 'registerExtension' : isRegister(context, callee);
}
