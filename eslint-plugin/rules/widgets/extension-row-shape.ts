import { uniqueBy } from '../../common/collections.js';
import {
  isMissing,
  objectsIn,
  read,
  stringsIn,
  type ObjectValue,
} from '../../flow/values/model.js';
import { keyOf, type Node } from '../../syntax/estree.js';
import type { FileContext } from '../../syntax/types.js';
import { elementsIn } from '../../widgets/elements.js';
import { extensionsIn } from '../../widgets/extensions.js';
import { isIconConstant } from '../../widgets/icons.js';
import { headOf } from '../../widgets/report-locations.js';
import { buttonsIn, rowsIn } from '../../widgets/rows.js';
import { createRule } from '../create-rule.js';

const KEY_REQUIRED_IN = { icon: 'name', badge: 'text', link: 'text', modal: 'text' };

interface Fault {
  readonly node: Node;
  readonly messageId:
    'row' | 'part' | 'notObject' | 'modal' | 'popover' | 'buttonText' | 'buttonEffect';
  readonly data?: { readonly key: string; readonly part?: string };
}

const lacks = (object: ObjectValue, ...keys: string[]): boolean =>
  keys.every((key) => isMissing(object.property(key)));

function rowFaults(row: ObjectValue, required: readonly string[]): Fault[] {
  // A link is as good a main line as a text.
  return required
    .filter((key) => (key === 'text' ? lacks(row, 'text', 'link', 'modal') : lacks(row, key)))
    .map((key) => ({ node: row.node, messageId: 'row', data: { key } }));
}

function partFaults(context: FileContext, row: ObjectValue): Fault[] {
  return Object.entries(KEY_REQUIRED_IN).flatMap(([part, key]) => {
    const [values, data] = [row.property(part), { part, key }];
    const faults = objectsIn(values)
      .filter((object) => lacks(object, key))
      .map(({ node }): Fault => ({ node, messageId: 'part', data }));
    const isText =
      stringsIn(values).some(({ value }) => value !== '') ||
      values.some((value) => isIconConstant(context, value, 1));
    const entry = isText && row.entries().findLast((each) => keyOf(each) === part);
    return entry ? [...faults, { node: entry.value, messageId: 'notObject', data }] : faults;
  });
}

function componentFaults(context: FileContext): Fault[] {
  const { widgets, rows } = elementsIn(context);
  if (widgets.length === 0 || extensionsIn(context).length > 0) return [];
  const popovers = [
    ...[...widgets, ...rows].flatMap(({ prop }) => prop('helpPopover')),
    ...read(rowsIn(context), 'helpPopover'),
  ];
  return [
    ...objectsIn(read(rowsIn(context), 'modal')).map(({ node }): Fault => ({
      node,
      messageId: 'modal',
    })),
    ...objectsIn(popovers)
      .filter((popover) => lacks(popover, 'options', 'content'))
      .map(({ node }): Fault => ({ node, messageId: 'popover' })),
  ];
}

function buttonFaults(button: ObjectValue): Fault[] {
  const { node } = button;
  const isLabelledIcon = !lacks(button, 'icon', 'iconName') && !lacks(button, 'tooltipText');
  const faults: Fault[] = [];
  if (lacks(button, 'text') && !isLabelledIcon) faults.push({ node, messageId: 'buttonText' });
  if (lacks(button, 'href', 'onClick', 'dataClipboardText')) {
    faults.push({ node, messageId: 'buttonEffect' });
  }
  return faults;
}

export default createRule({
  name: 'extension-row-shape',
  description: "Require a widget's rows and buttons to have the keys that the framework shows",
  recommended: 'error',
  essential: 'error',
  reads: ['script'],
  type: 'problem',
  presetOptions: { strict: { alsoRequire: ['id', 'header'] } },
  messages: {
    row: 'This row has no `{{key}}`. Add it.',
    part: "This row's `{{part}}` has no `{{key}}`, so it is blank. Add it.",
    notObject: "A row's `{{part}}` is an object, not a string. Write `{ {{key}}: ... }`.",
    modal:
      "`<mr-widget>` ignores a row's `modal`. Give the row a button in `actions`, and render the modal yourself.",
    popover: 'This help popover is empty. Write `{ options: { title }, content: { text } }`.',
    buttonText: 'This button has no `text`, so it is blank. Add it.',
    buttonEffect: 'This button does nothing when clicked. Give it an `href` or an `onClick`.',
  },
  options: {
    schema: {
      alsoRequire: {
        description: 'Keys that every row must have besides `text`.',
        type: 'array',
        items: { type: 'string' },
        uniqueItems: true,
      },
    },
    defaults: { alsoRequire: [] as string[] },
  },
  check(context, { alsoRequire }) {
    const faults = [
      ...rowsIn(context).flatMap((row) => rowFaults(row, ['text', ...alsoRequire])),
      ...rowsIn(context).flatMap((row) => partFaults(context, row)),
      ...componentFaults(context),
      ...buttonsIn(context).flatMap(buttonFaults),
    ];
    // A helper's object is met once for each call of the helper.
    const identify = ({ node, messageId, data }: Fault): string =>
      `${node.range} ${messageId} ${data?.key}`;
    for (const { node, ...report } of uniqueBy(faults, identify)) {
      context.report({ loc: headOf(context, node), ...report });
    }
  },
});
