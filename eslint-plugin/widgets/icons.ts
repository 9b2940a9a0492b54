import type { TSESTree } from '@typescript-eslint/utils';
import { uniqueBy } from '../common/collections.js';
import { importOf } from '../flow/scope/variables.js';
import { templateNodesOfType } from '../flow/scope/vue-templates.js';
import { valuesOf, valuesOfBinding } from '../flow/values/evaluate.js';
import { read, stringsIn, type Value, type Values } from '../flow/values/model.js';
import { callOf, keyOf, nameOf, type Node } from '../syntax/estree.js';
import { nodesOfType } from '../syntax/nodes.js';
import type { FileContext } from '../syntax/types.js';
import { mayHoldWidgets } from './gitlab.js';
import { widgetsIn } from './index.js';
import { rowsIn } from './rows.js';

const CONSTANT = 'EXTENSION_ICONS';

export interface IconName {
  readonly name: string;
  /** The identifier or string that spells it. */
  readonly node: Node;
}

/** Each key read from `EXTENSION_ICONS`, and each string that a widget uses as an icon's name. */
export function iconNamesIn(context: FileContext): IconName[] {
  const strings = stringsIn([
    ...widgetsIn(context).flatMap(({ statusIcons }) => statusIcons),
    ...read(read(rowsIn(context), 'icon'), 'name'),
  ]).flatMap(({ value, node }) => (value ? { name: value, node } : []));
  const mentionsConstant = context.sourceCode.text.includes(CONSTANT) && mayHoldWidgets(context);
  const keys = mentionsConstant ? keysOfConstant(context) : [];
  return uniqueBy([...keys, ...strings], ({ node }) => node);
}

/** Whether a value is `EXTENSION_ICONS` or, at a `depth` of 1, one of the icons in it. */
export function isIconConstant(context: FileContext, value: Value, depth = 0): boolean {
  if (value.kind !== 'opaque') return false;
  const { node, path } = value;
  return [importOf(context, node)?.name ?? nameOf(node), ...path].at(-1 - depth) === CONSTANT;
}

/** The name of the icon that a value stands for, as a string or as a key of `EXTENSION_ICONS`. */
export function iconNameOf(context: FileContext, value: Value): string | undefined {
  if (value.kind !== 'opaque') return stringsIn([value])[0]?.value;
  return isIconConstant(context, value, 1) ? value.path.at(-1) : undefined;
}

function keysOfConstant(context: FileContext): IconName[] {
  const isConstant = (values: Values): boolean =>
    values.some((value) => isIconConstant(context, value));
  const members = [
    ...nodesOfType(context, 'MemberExpression'),
    ...templateNodesOfType<TSESTree.MemberExpression>(context, 'MemberExpression'),
  ].filter((member) => !callOf(member) && isConstant(valuesOf(context, member.object)));
  const destructured = nodesOfType(context, 'ObjectPattern')
    .filter((pattern) => isConstant(valuesOfBinding(context, pattern)))
    .flatMap(({ properties }) => properties.filter((entry) => entry.type === 'Property'));
  return [...members, ...destructured].flatMap((access) => {
    const name = keyOf(access);
    const node = access.type === 'Property' ? access.key : access.property;
    return name === undefined ? [] : { name, node };
  });
}
