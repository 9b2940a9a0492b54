import { conditionsToReach } from '../flow/conditions/guards.js';
import { valuesOf, valuesOfBinding } from '../flow/values/evaluate.js';
import { functionsIn, resultsOf, type Values } from '../flow/values/model.js';
import {
  callOf,
  functionAround,
  keyOf,
  parametersOf,
  type FunctionNode,
  type Node,
} from '../syntax/estree.js';
import { nodesOfType, nodesWithin } from '../syntax/nodes.js';
import type { FileContext } from '../syntax/types.js';
import type { Extension } from './extensions.js';

const functionsOf = (extension: Extension, ...names: string[]): FunctionNode[] =>
  functionsIn(names.flatMap(extension.member)).map(({ node }) => node);

/** The keys that lead from an extension's `collapsedData` to each of the values that lies in it. */
function pathsInData(extension: Extension, values: Values): (readonly string[])[] {
  // The framework passes the data to these.
  const parameters = functionsOf(extension, 'summary', 'statusIcon').map((fn) => {
    const [first] = parametersOf(fn);
    return first?.type === 'AssignmentPattern' ? [first, first.left] : [first];
  });
  return values.flatMap((value) => {
    if (value.kind !== 'opaque') return [];
    if (parameters.flat().includes(value.node)) return [value.path];
    const isMember = value.node === extension.node && value.path[0] === 'collapsedData';
    return isMember ? [value.path.slice(1)] : [];
  });
}

/** Where an extension that polls several endpoints picks one of the results by its position. */
export function picksByPosition(context: FileContext, extension: Extension): Node[] {
  const lists = resultsOf(functionsIn(extension.member('fetchMultiData')));
  const hasOneItem = ({ node }: { node: Node }): boolean =>
    node.type === 'ArrayExpression' &&
    node.elements.length === 1 &&
    node.elements[0]?.type !== 'SpreadElement';
  if (lists.every(hasOneItem)) return [];

  const areResults = (values: Values): boolean =>
    pathsInData(extension, values).some(({ length }) => length === 0);
  const members = nodesOfType(context, 'MemberExpression').filter(
    (member) =>
      /^(?:\d+|at|sort|toSorted)$/.test(keyOf(member) ?? '') &&
      areResults(valuesOf(context, member.object)),
  );
  // Sorted results are in a known order, and values are followed through a sort.
  if (members.some((member) => /sort/i.test(keyOf(member) ?? ''))) return [];
  return [
    ...members.filter(
      (member) => keyOf(member) !== 'at' || callOf(member)?.arguments[0]?.type !== 'Identifier',
    ),
    ...nodesOfType(context, 'ArrayPattern').filter(
      (pattern) =>
        pattern.elements[0]?.type !== 'RestElement' &&
        areResults(valuesOfBinding(context, pattern)),
    ),
  ];
}

export interface EarlyRead {
  readonly kind: 'argument' | 'nested';
  readonly node: Node;
}

/** What throws when `tertiaryButtons` runs with no argument, and with `collapsedData` still `{}`. */
export function readsBeforeData(context: FileContext, extension: Extension): EarlyRead[] {
  return functionsOf(extension, 'tertiaryButtons').flatMap((fn): EarlyRead[] => {
    const [parameter] = parametersOf(fn);
    if (parameter?.type.endsWith('Pattern') && parameter.type !== 'AssignmentPattern') {
      return [{ kind: 'argument', node: parameter }];
    }
    return nodesWithin(context, fn, 'MemberExpression').flatMap((node): EarlyRead[] => {
      if (node.optional || functionAround(node) !== fn) return [];
      const [value, ...others] = valuesOf(context, node.object);
      if (value?.kind !== 'opaque' || others.length > 0) return [];
      const isArgument =
        parameter?.type === 'Identifier' && value.node === parameter && value.path.length === 0;
      const isNested = pathsInData(extension, [value])[0]?.length === 1;
      if (!(isArgument || isNested) || conditionsToReach(context, node).length > 0) return [];
      return [{ kind: isArgument ? 'argument' : 'nested', node }];
    });
  });
}
