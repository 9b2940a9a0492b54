import { componentOf } from '../flow/scope/components.js';
import { mayFillSlot, propOf } from '../flow/scope/vue-templates.js';
import { valuesOf } from '../flow/values/evaluate.js';
import { read, truthOf, type Values } from '../flow/values/model.js';
import type { Node } from '../syntax/estree.js';
import { perFile } from '../syntax/per-file.js';
import type { FileContext } from '../syntax/types.js';
import { elementsIn, type WidgetElement } from './elements.js';
import type { Fetcher, Widget } from './model.js';

const MAIN_PROPS = ['fetchCollapsedData', 'isCollapsible', 'summary', 'content'];

/** The widgets that a Vue file renders with `<mr-widget>`. */
export const componentsIn = perFile((context): readonly Widget[] => {
  const { widgets, rows } = elementsIn(context);
  return widgets.map((element, index) => readComponent(context, element, index === 0 ? rows : []));
});

function readComponent(
  context: FileContext,
  element: WidgetElement,
  rows: readonly WidgetElement[],
): Widget {
  const { node, prop } = element;
  const withRows = (name: string): Values => [element, ...rows].flatMap((each) => each.prop(name));
  const isMulti = truthOf(prop('multiPolling'));
  // `<mr-widget>` sends both of its requests through the poller.
  const fetchers = ['fetchCollapsedData', 'fetchExpandedData'].flatMap((name): Fetcher[] =>
    isMulti === undefined ? [] : [{ name, functions: prop(name), isMulti, isPolled: true }],
  );
  const name = prop('widgetName');
  const icon = propOf(node, 'statusIconName');
  const canFail = ['fetchCollapsedData', 'hasError'].some((each) => propOf(node, each));
  const component = MAIN_PROPS.some((each) => propOf(node, each)) && componentOf(context);
  return {
    node: node as unknown as Node,
    form: 'component',
    name: name.length === 0 && component ? read(valuesOf(context, component), 'name') : name,
    fetchers,
    summaries: mayFillSlot(node, 'summary') ? [] : prop('summary'),
    rowLists: prop('content'),
    buttonLists: withRows('actionButtons'),
    statusIcons: withRows('statusIconName'),
    summaryIcons: icon ? [{ node: icon, values: prop('statusIconName') }] : [],
    lacksErrorText: canFail && element.lacks('errorText'),
  };
}
