import { groupBy } from '../common/collections.js';
import { keyOf, nameOf, type Call } from './estree.js';
import { nodesOfType, type NodeOf } from './nodes.js';
import { perFile } from './per-file.js';
import type { FileContext } from './types.js';

const callsByName = perFile((context) =>
  groupBy(nodesOfType(context, 'CallExpression'), ({ callee }) => nameOf(callee)),
);
const propertiesByKey = perFile((context) =>
  groupBy(nodesOfType(context, 'Property'), (entry) =>
    entry.parent.type === 'ObjectExpression' ? keyOf(entry) : undefined,
  ),
);

/** The calls of a function or a method with one of these names. */
export function callsNamed(context: FileContext, ...names: string[]): Call[] {
  const present = names.filter((name) => context.sourceCode.text.includes(name));
  return present.flatMap((name) => callsByName(context).get(name) ?? []);
}

/** The properties of object literals with one of these keys. */
export function propertiesNamed(context: FileContext, ...keys: string[]): NodeOf<'Property'>[] {
  const present = keys.filter((key) => context.sourceCode.text.includes(key));
  return present.flatMap((key) => propertiesByKey(context).get(key) ?? []);
}
