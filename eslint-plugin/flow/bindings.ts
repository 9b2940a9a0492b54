import type { TSESTree } from '@typescript-eslint/utils';
import { VISITS_ITEMS } from './built-ins.js';
import { afford, descend } from './budget.js';
import { argumentsIn } from './calls.js';
import { cached } from '../syntax/collections.js';
import { componentOf } from './components.js';
import { isInCatchClause } from './control.js';
import { referencesTo } from './functions.js';
import { instanceOf } from './instances.js';
import { withOutcome } from './returns.js';
import {
  callOf,
  callTaking,
  isFunction,
  keyOf,
  methodOf,
  parametersOf,
  receiverOf,
  wrapped,
  type FunctionNode,
  type Node,
} from './syntax.js';
import { listIteratedBy, namesComponentMember, setupVariables } from './templates.js';
import {
  ANY,
  awaited,
  isFalsy,
  itemsOf,
  nothing,
  opaque,
  read,
  unref,
  type Frame,
  type Value,
  type Values,
} from './values.js';
import { readsOf, targetsOf, variableOf, type Variable } from './variables.js';
import { writesReaching } from './writes.js';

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

/** What several writes store. An empty value is taken for a placeholder, and left out. */
export function valuesWritten(frame: Frame, targets: readonly Node[]): Values {
  return targets.flatMap((target) => {
    const values = valuesBoundTo(frame, target).filter((value) => !isFalsy(value));
    return isInCatchClause(target) ? withOutcome(values, 'failure', target) : values;
  });
}

interface Facts {
  readonly targets: readonly Node[];
  readonly isTested: boolean;
  readonly isCompared: boolean;
}

const facts = new WeakMap<Variable, Facts>();

function factsOf(variable: Variable): Facts {
  return cached(facts, variable, () => {
    const reads = readsOf(variable);
    const isCompared = reads.some(isInComparison);
    return {
      targets: targetsOf(variable),
      isTested: isCompared || reads.some(isInTest),
      isCompared,
    };
  });
}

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

/** What a declaration, an assignment or a call puts into a name or a pattern. */
export function valuesBoundTo(frame: Frame, pattern: Node): Values {
  const target = wrapped(pattern);
  const parent = target.parent as Node;
  const whole = (outer: Node): Values =>
    descend(frame.context, opaque(outer), () => valuesBoundTo(frame, outer));
  switch (parent.type) {
    case 'VariableDeclarator': {
      if (parent.init) return frame.valuesOf(parent.init);
      const loop = parent.parent.parent;
      return loop.type === 'ForOfStatement' ? itemsOf(frame.valuesOf(loop.right)) : opaque(target);
    }
    case 'AssignmentExpression':
      return /^(?:\|\||\?\?|&&)?=$/.test(parent.operator)
        ? frame.valuesOf(parent.right)
        : opaque(parent);
    case 'Property':
      return read(whole(parent.parent), keyOf(parent) ?? ANY);
    case 'ArrayPattern':
      return read(whole(parent), String((parent.elements as Node[]).indexOf(target)));
    case 'AssignmentPattern': {
      const given = whole(parent);
      const mayDefault = given.some(({ kind }) => kind === 'nothing' || kind === 'opaque');
      const defined = given.filter(({ kind }) => kind !== 'nothing');
      return mayDefault ? [...defined, ...frame.valuesOf(parent.right)] : given;
    }
    default:
      return isFunction(parent) ? valuesOfParameter(frame, parent, target) : opaque(target);
  }
}

function valuesOfParameter(frame: Frame, fn: FunctionNode, parameter: Node): Values {
  const index = parametersOf(fn).indexOf(parameter);
  const given = frame.argumentsOf(fn);
  if (given) return given.at(index);
  const references = referencesTo(frame.context, fn);
  if (!afford(frame.context, references.length)) return opaque(parameter);
  const passed = references.flatMap((reference) => valuesPassed(frame, reference, index));
  const isOnlyCallback = callTaking(fn) && passed.length > 0;
  return isOnlyCallback ? passed : [...passed, ...opaque(parameter)];
}

// What a function gets as an argument at one place where it is called or handed over.
function valuesPassed(frame: Frame, reference: Node, index: number): Values {
  const direct = callOf(reference);
  if (direct) return argumentsIn(frame, direct).at(index);
  const call = callTaking(reference);
  const receiver = call && receiverOf(call);
  if (!receiver || call.arguments[0] !== wrapped(reference)) return [];
  const method = methodOf(call);
  if (method === 'then' && index === 0) return awaited(frame.valuesOf(receiver));
  const itemIndex = method === 'reduce' ? 1 : VISITS_ITEMS.has(method) ? 0 : undefined;
  return index === itemIndex ? itemsOf(frame.valuesOf(receiver)) : [];
}
