import type { TSESTree } from '@typescript-eslint/utils';
import { memoize } from '../../common/memoize.js';
import type { Node } from '../../syntax/estree.js';
import { componentOf } from '../scope/components.js';
import { writesReaching } from '../scope/reaching-writes.js';
import { readsOf, targetsOf, variableOf, type Variable } from '../scope/variables.js';
import { listIteratedBy, namesComponentMember, setupVariables } from '../scope/vue-templates.js';
import { valuesBoundTo, valuesWritten } from './bindings.js';
import { instanceOf } from './instances.js';
import {
  isFalsy,
  itemsOf,
  nothing,
  opaque,
  unref,
  type Frame,
  type Value,
  type Values,
} from './model.js';

export function valuesOfIdentifier(frame: Frame, node: TSESTree.Identifier): Values {
  const variable = variableOf(frame.context, node);
  if (variable) return valuesOfVariable(frame, variable, node);
  if (node.name === 'undefined') return nothing(node);
  const list = listIteratedBy(node);
  if (list) return itemsOf(frame.valuesOf(list));
  if (!namesComponentMember(node)) return opaque(node);

  const ofSetup = setupVariables(frame.context).get(node.name);
  if (ofSetup) return unref(valuesOfVariable(frame, ofSetup));
  const component = componentOf(frame.context);
  return component ? instanceOf(frame, component).property(node.name) : opaque(node);
}

function valuesOfVariable(frame: Frame, variable: Variable, use?: Node): Values {
  const definition = variable.defs.at(-1);
  if (!definition) return [];
  if (definition.type === 'FunctionName') return frame.valuesOf(definition.node);
  const { targets, isTested, isCompared } = factsOf(variable);
  const [only] = targets;
  if (!only) return opaque(definition.name);

  let values: Values;
  if (targets.length > 1) {
    const reaching = use ? writesReaching(frame.context, targets, use) : targets;
    values = [...valuesWritten(frame, reaching), ...opaque(definition.name)];
  } else if (use === only) {
    return valuesBoundTo(frame, only);
  } else {
    // By way of the frame, so that a constant is evaluated once for all its uses.
    values = frame.valuesOf(only);
  }

  // Conditions are not followed, so what one may have ruled out becomes unknown.
  const mayBeRuledOut = (value: Value): boolean =>
    (isTested && isFalsy(value)) || (isCompared && value.kind === 'primitive');
  return values.flatMap((value) => (mayBeRuledOut(value) ? opaque(value.node) : value));
}

interface Facts {
  readonly targets: readonly Node[];
  readonly isTested: boolean;
  readonly isCompared: boolean;
}

const factsOf = memoize((variable: Variable): Facts => {
  const reads = readsOf(variable);
  const isCompared = reads.some(isInComparison);
  return {
    targets: targetsOf(variable),
    isTested: isCompared || reads.some(isInTest),
    isCompared,
  };
});

function isInComparison({ parent }: Node): boolean {
  if (parent?.type === 'UnaryExpression') return parent.operator === 'typeof';
  if (parent?.type === 'BinaryExpression') return /^[!=]==?$|^instanceof$/.test(parent.operator);
  return parent?.type === 'SwitchStatement';
}

function isInTest(node: Node): boolean {
  const parent = node.parent as Node;
  if (parent.type === 'LogicalExpression') return parent.operator === '&&';
  return parent.type === 'UnaryExpression' || ('test' in parent && parent.test === node);
}
