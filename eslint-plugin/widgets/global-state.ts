import type { TSESTree } from '@typescript-eslint/utils';
import { componentOf, ownerBehind } from '../flow/scope/components.js';
import { importOf, variableOf } from '../flow/scope/variables.js';
import { namesComponentMember, templateNodesOfType } from '../flow/scope/vue-templates.js';
import { valuesOf } from '../flow/values/evaluate.js';
import { itemsOf, objectsIn, read, stringsIn } from '../flow/values/model.js';
import { keyOf, nameOf, unwrap, type Node } from '../syntax/estree.js';
import { nodesOfType } from '../syntax/nodes.js';
import type { FileContext } from '../syntax/types.js';

/** A place where a component ties itself to state that lives outside it. */
export interface GlobalStateUse {
  readonly kind: 'vuex' | 'store' | 'mediator';
  readonly name: string;
  readonly node: Node;
}

const VUEX_HELPER = /^(?:map(?:State|Getters|Actions|Mutations)|createNamespacedHelpers|useStore)$/;
const MEDIATOR = /^\$?mediator$|Mediator$/;

export function globalStateUsesIn(context: FileContext): GlobalStateUse[] {
  if (!/vuex|map[A-Z]|\$store|mediator/i.test(context.sourceCode.text)) return [];
  return [...vuexHelpers(context), ...members(context), ...mediatorSources(context)];
}

function vuexHelpers(context: FileContext): GlobalStateUse[] {
  return nodesOfType(context, 'CallExpression').flatMap(({ callee }): GlobalStateUse[] => {
    const imported = importOf(context, callee);
    const name = imported?.name ?? nameOf(callee) ?? '';
    if (!VUEX_HELPER.test(name)) return [];
    const isVuex = imported ? /vuex/i.test(imported.source) : isVuexGlobal(context, callee, name);
    return isVuex ? [{ kind: 'vuex', name, node: callee }] : [];
  });
}

function isVuexGlobal(context: FileContext, callee: Node, name: string): boolean {
  if (callee.type === 'MemberExpression') return nameOf(callee.object) === 'Vuex';
  return name.startsWith('map') && !variableOf(context, callee);
}

// `$store` on anything, and a mediator on `this`, on `props` or in the template.
function members(context: FileContext): GlobalStateUse[] {
  const useOf = (node: Node, name = '', isOwn: boolean): GlobalStateUse[] => {
    if (name === '$store') return [{ kind: 'store', name, node }];
    return isOwn && MEDIATOR.test(name) ? [{ kind: 'mediator', name, node }] : [];
  };
  const isComponent = (node: Node | null): boolean =>
    node !== null &&
    (unwrap(node).type === 'ThisExpression' ||
      nameOf(node) === 'props' ||
      ownerBehind(context, node) !== undefined);
  const accesses = [
    ...nodesOfType(context, 'MemberExpression'),
    ...templateNodesOfType<TSESTree.MemberExpression>(context, 'MemberExpression'),
  ];
  return [
    ...accesses.flatMap((node) => useOf(node.property, keyOf(node), isComponent(node.object))),
    ...nodesOfType(context, 'VariableDeclarator').flatMap(({ id, init }) =>
      (id.type === 'ObjectPattern' ? id.properties : []).flatMap((entry) =>
        entry.type === 'Property' ? useOf(entry.key, keyOf(entry), isComponent(init)) : [],
      ),
    ),
    ...templateNodesOfType<TSESTree.Identifier>(context, 'Identifier').flatMap((node) =>
      useOf(node, node.name, true).filter(() => namesComponentMember(node)),
    ),
  ];
}

// Where a mediator comes in: by import, as a prop, or by injection.
function mediatorSources(context: FileContext): GlobalStateUse[] {
  const imports = nodesOfType(context, 'ImportDeclaration')
    .filter(
      ({ importKind, source }) =>
        importKind !== 'type' && /mediator(?:\.[jt]s)?$/i.test(source.value),
    )
    .map(({ source }) => ({ name: source.value, node: source }));

  const component = componentOf(context);
  const options = component ? valuesOf(context, component) : [];
  const declared = [
    ...['props', 'inject'].flatMap((key) => read(options, key)),
    ...nodesOfType(context, 'CallExpression').flatMap(({ callee, arguments: [first] }) =>
      first && /^(?:defineProps|inject)$/.test(nameOf(callee) ?? '')
        ? valuesOf(context, first)
        : [],
    ),
  ];
  const names = [
    ...stringsIn([...declared, ...itemsOf(declared)]).map(({ value, node }) => ({
      name: value,
      node,
    })),
    ...objectsIn(declared)
      .flatMap((object) => object.entries())
      .map((entry) => ({ name: keyOf(entry) ?? '', node: entry.key })),
  ].filter(({ name }) => MEDIATOR.test(name));
  return [...imports, ...names].map((use) => ({ kind: 'mediator', ...use }));
}
