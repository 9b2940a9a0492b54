import type { TSESTree } from '@typescript-eslint/utils';
import { cached } from '../../common/collections.js';
import { keyOf, type Node } from '../../syntax/estree.js';
import { ANY } from '../access-paths.js';
import { afford, descend } from '../budget.js';
import { changesTo } from '../uses/changes.js';
import { valuesBoundTo } from './bindings.js';
import {
  isFalsy,
  itemsOf,
  lazy,
  nothing,
  objectsIn,
  opaque,
  read,
  resultsOf,
  stringsIn,
  type ArrayValue,
  type Frame,
  type ObjectValue,
  type Values,
} from './model.js';

/** The object made of `parts`: properties, spreads, or the arguments of `Object.assign`. */
export function objectOf(frame: Frame, node: Node, parts: readonly Node[]): ObjectValue {
  let entries: readonly TSESTree.Property[] | undefined;
  return {
    kind: 'object',
    node,
    property: changeable(frame, node, (key) =>
      key === ANY ? everyProperty(frame, node, parts) : lastProperty(frame, node, parts, key),
    ),
    entries() {
      if (entries) return entries;
      entries = [];
      return (entries = descend(frame.context, [], () => entriesIn(frame, parts)));
    },
  };
}

/** Vue's `ref` or `computed`. */
export function refOf(frame: Frame, node: Node, initial: () => Values): ObjectValue {
  const property = changeable(frame, node, (key) =>
    key === 'value' ? initial().filter((value) => !isFalsy(value)) : opaque(node),
  );
  return { kind: 'ref', node, property, entries: () => [] };
}

// Looks up a property of the object made at `node`, allowing for what later code does to it.
function changeable(
  frame: Frame,
  node: Node,
  initial: (key: string) => Values,
): (key: string) => Values {
  const known = new Map<string, () => Values>();
  const compute = (key: string): Values => {
    const { assigned, isOpen } = changesTo(frame.context, node);
    const targets = assigned.get(key) ?? [];
    const later = targets.flatMap((target) => valuesBoundTo(frame, target));
    // A copy's property is assigned in order to be rid of the part that it shared.
    const first = initial(key).filter(({ kind }) => targets.length === 0 || kind !== 'opaque');
    return [...first, ...later, ...(isOpen || targets.length > 0 ? opaque(node) : [])];
  };
  return (key) => cached(known, key, () => lazy(frame.context, node, () => compute(key)))();
}

const spreadIn = (frame: Frame, part: Node): Values =>
  frame.valuesOf(part.type === 'SpreadElement' ? part.argument : part);

function valuesOfProperty(frame: Frame, { kind, value }: TSESTree.Property): Values {
  if (kind === 'init') return frame.valuesOf(value);
  return kind === 'get' ? resultsOf(frame.valuesOf(value)) : opaque(value);
}

function nameOfProperty(frame: Frame, property: TSESTree.Property): string | undefined {
  const written = keyOf(property);
  if (written !== undefined) return written;
  const values = frame.valuesOf(property.key);
  return values.length === 1 ? stringsIn(values)[0]?.value : undefined;
}

function lastProperty(frame: Frame, node: Node, parts: readonly Node[], key: string): Values {
  if (!afford(frame.context, parts.length)) return opaque(node);
  const found: Values[] = [];
  for (const part of parts.toReversed()) {
    if (part.type === 'Property') {
      const name = nameOfProperty(frame, part);
      if (name === key) return [...found.flat(), ...valuesOfProperty(frame, part)];
      if (name === undefined) found.push(opaque(part));
      continue;
    }
    const sources = spreadIn(frame, part);
    const values = read(sources, key);
    found.push(values.filter(({ kind }) => kind !== 'nothing'));
    const mayLackKey = values.some(({ kind }) => kind === 'nothing' || kind === 'opaque');
    if (!mayLackKey && !sources.some(isFalsy)) return found.flat();
  }
  return [...found.flat(), ...nothing(node)];
}

function everyProperty(frame: Frame, node: Node, parts: readonly Node[]): Values {
  const values = parts.flatMap((part) =>
    part.type === 'Property' ? valuesOfProperty(frame, part) : read(spreadIn(frame, part), ANY),
  );
  return [...values, ...opaque(node)];
}

function entriesIn(frame: Frame, parts: readonly Node[]): TSESTree.Property[] {
  const entries = parts.flatMap((part) =>
    part.type === 'Property' ? part : objectsIn(spreadIn(frame, part)).flatMap((o) => o.entries()),
  );
  return afford(frame.context, entries.length) ? [...new Set(entries)] : [];
}

/** The array made at `node`, with its first items and those that later code adds. */
export function arrayOf(frame: Frame, node: Node, initial: () => Values): ArrayValue {
  const items = lazy(frame.context, node, () => {
    const { assigned, added } = changesTo(frame.context, node);
    const targets = [...assigned].flatMap(([key, all]) => (key === 'length' ? [] : all));
    const later = targets.flatMap((target) => valuesBoundTo(frame, target));
    // There is no telling which of the first items an assignment replaces.
    return [
      ...(targets.length > 0 ? opaque(node) : initial()),
      ...later,
      ...valuesListed(frame, added),
    ];
  });
  return { kind: 'array', node, items };
}

export function arrayLiteral(frame: Frame, node: TSESTree.ArrayExpression): ArrayValue {
  const { elements } = node;
  const array = arrayOf(frame, node, () => valuesListed(frame, elements));
  if (elements.some((element) => element?.type === 'SpreadElement')) return array;
  const at = (index: number): Values => {
    const element = elements[index];
    const isInPlace = element && changesTo(frame.context, node).assigned.size === 0;
    return isInPlace ? frame.valuesOf(element) : opaque(node);
  };
  return { ...array, at };
}

function valuesListed(frame: Frame, elements: readonly (Node | null)[]): Values {
  return elements.flatMap((element) => {
    if (!element) return [];
    const values = spreadIn(frame, element);
    return element.type === 'SpreadElement' ? itemsOf(values) : values;
  });
}
