import {
  callOf,
  callTaking,
  isFunction,
  keyOf,
  parametersOf,
  wrapped,
  type FunctionNode,
  type Node,
} from '../../syntax/estree.js';
import { ANY } from '../access-paths.js';
import { afford, descend } from '../budget.js';
import { VISITS_ITEMS } from '../built-ins.js';
import { isInCatchClause } from '../control-flow.js';
import { referencesTo } from '../scope/functions.js';
import { asMethodCall } from '../scope/lodash.js';
import { argumentsIn } from './arguments.js';
import { awaited, isFalsy, itemsOf, opaque, read, type Frame, type Values } from './model.js';
import { withOutcome } from './returns.js';

/** What several writes store. An empty value is taken for a placeholder, and left out. */
export function valuesWritten(frame: Frame, targets: readonly Node[]): Values {
  return targets.flatMap((target) => {
    const values = valuesBoundTo(frame, target).filter((value) => !isFalsy(value));
    return isInCatchClause(target) ? withOutcome(values, 'failure', target) : values;
  });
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
  const isOnlyCallback = callTaking(fn) && references.length === 1 && passed.length > 0;
  return isOnlyCallback ? passed : [...passed, ...opaque(parameter)];
}

// What a function gets as an argument at one place where it is called or handed over.
function valuesPassed(frame: Frame, reference: Node, index: number): Values {
  const direct = callOf(reference);
  if (direct) return argumentsIn(frame, direct).at(index);
  const call = callTaking(reference);
  if (!call) return [];
  const { method, receiver, given } = asMethodCall(frame.context, call);
  if (!receiver || given[0] !== wrapped(reference)) return [];
  if (method === 'then' && index === 0) return awaited(frame.valuesOf(receiver));
  const itemIndex = method === 'reduce' ? 1 : VISITS_ITEMS.has(method) ? 0 : undefined;
  return index === itemIndex ? itemsOf(frame.valuesOf(receiver)) : [];
}
