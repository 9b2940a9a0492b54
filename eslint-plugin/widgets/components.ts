import { componentOf } from '../flow/scope/components.js';
import { importOf, topLevelVariables } from '../flow/scope/variables.js';
import {
  boundObjectOf,
  componentNameOf,
  hasTemplate,
  propOf,
  templateNodesOfType,
  type Element,
} from '../flow/scope/vue-templates.js';
import { valuesOf } from '../flow/values/evaluate.js';
import { read, truthOf, type Values } from '../flow/values/model.js';
import type { Node } from '../syntax/estree.js';
import type { FileContext } from '../syntax/types.js';
import { mayHoldWidgets } from './gitlab.js';
import type { Fetcher, Widget } from './model.js';

const TELLTALE = /mr-widget|MrWidget|widget\/widget/;
const WIDGET_MODULE = /(?:^|\/)widget\/widget(?:\.vue)?$/;
const ROW_MODULE = /(?:^|\/)widget_content_row(?:\.vue)?$/;
const WIDGET_PROPS = ['fetchCollapsedData', 'isCollapsible', 'summary', 'content'];

/** The `<mr-widget>` elements of a Vue file's template. */
export function findComponents(context: FileContext): Widget[] {
  if (!hasTemplate(context) || !TELLTALE.test(context.sourceCode.text)) return [];
  if (!mayHoldWidgets(context)) return [];
  const rows = elementsOf(context, 'MrWidgetRow', ROW_MODULE);
  return elementsOf(context, 'MrWidget', WIDGET_MODULE).map((element, index) =>
    readComponent(context, element, index === 0 ? rows : []),
  );
}

// By the component's usual name, or by the name under which the file imports it.
function elementsOf(context: FileContext, usualName: string, module: RegExp): Element[] {
  const imported = topLevelVariables(context).filter(
    ({ identifiers: [name] }) => name && module.test(importOf(context, name)?.source ?? ''),
  );
  const names = new Set([usualName, ...imported.map(({ name }) => name)]);
  return templateNodesOfType<Element>(context, 'VElement').filter((element) =>
    names.has(componentNameOf(element)),
  );
}

function propValues(context: FileContext, element: Element, name: string): Values {
  const [own, bound] = [propOf(element, name), boundObjectOf(element)];
  if (own) return valuesOf(context, own);
  return bound ? read(valuesOf(context, bound), name) : [];
}

function readComponent(context: FileContext, element: Element, rows: readonly Element[]): Widget {
  const prop = (name: string): Values => propValues(context, element, name);
  const withRows = (name: string): Values =>
    [element, ...rows].flatMap((each) => propValues(context, each, name));
  const isMulti = truthOf(prop('multiPolling'));
  // `<mr-widget>` sends both of its requests through the poller.
  const fetchers = ['fetchCollapsedData', 'fetchExpandedData'].flatMap((name): Fetcher[] =>
    isMulti === undefined ? [] : [{ name, functions: prop(name), isMulti, isPolled: true }],
  );
  const name = prop('widgetName');
  const icon = propOf(element, 'statusIconName');
  const canFail = ['fetchCollapsedData', 'hasError'].some((each) => propOf(element, each));
  const component = WIDGET_PROPS.some((each) => propOf(element, each)) && componentOf(context);
  return {
    node: element as unknown as Node,
    form: 'component',
    name: name.length === 0 && component ? read(valuesOf(context, component), 'name') : name,
    fetchers,
    rowLists: prop('content'),
    buttonLists: withRows('actionButtons'),
    statusIcons: withRows('statusIconName'),
    summaryIcons: icon ? [{ node: icon, values: prop('statusIconName') }] : [],
    lacksErrorText: canFail && !boundObjectOf(element) && !propOf(element, 'errorText'),
  };
}
