import { componentOf } from '../flow/scope/components.js';
import { importOf, topLevelVariables } from '../flow/scope/variables.js';
import {
  boundObjectOf,
  componentNameOf,
  hasDynamicProp,
  hasTemplate,
  propOf,
  propsOf,
  templateNodesOfType,
  type Element,
} from '../flow/scope/vue-templates.js';
import { valuesOf } from '../flow/values/evaluate.js';
import { isMissing, objectsIn, read, type Values } from '../flow/values/model.js';
import { keyOf, type Node } from '../syntax/estree.js';
import { perFile } from '../syntax/per-file.js';
import type { FileContext } from '../syntax/types.js';
import { ROW_PROPS, WIDGET_PROPS, type PropTable } from './framework.js';
import { isGitlabFile, mayHoldWidgets } from './gitlab.js';

/** An `<mr-widget>` or an `<mr-widget-row>` in a template. */
export interface WidgetElement {
  readonly node: Element;
  readonly declared: PropTable;
  /** What a prop may be, whether it is spelled out or comes from `v-bind`. */
  prop(name: string): Values;
  /** Whether the prop is certainly not passed. */
  lacks(name: string): boolean;
}

const TELLTALE = /mr-widget|MrWidget|widget\/widget/;
const WIDGET_MODULE = /(?:^|\/)widget\/widget(?:\.vue)?$|^\.\.?\/widget\.vue$/;
const ROW_MODULE = /(?:^|\/)widget_content_row(?:\.vue)?$/;
const DISTINCTIVE_PROP = /^(?:widgetName|statusIconName|fetch(?:Collapsed|Expanded)Data)$/;

export const elementsIn = perFile((context): Record<'widgets' | 'rows', WidgetElement[]> => {
  const mayHave = hasTemplate(context) && TELLTALE.test(context.sourceCode.text);
  if (!mayHave || !mayHoldWidgets(context)) return { widgets: [], rows: [] };
  const find = (usualName: string, module: RegExp, declared: PropTable): WidgetElement[] =>
    elementsOf(context, usualName, module).map((node) => readElement(context, node, declared));
  return {
    widgets: find('MrWidget', WIDGET_MODULE, WIDGET_PROPS),
    rows: find('MrWidgetRow', ROW_MODULE, ROW_PROPS),
  };
});

// By the module that the file imports it from, or else by the component's usual name.
function elementsOf(context: FileContext, usualName: string, module: RegExp): Element[] {
  return templateNodesOfType<Element>(context, 'VElement').filter((element) => {
    const name = componentNameOf(element);
    const source = sourceOf(context, name);
    if (source === undefined) return name === usualName;
    // Any project may have a `widget/widget.vue`.
    const isGitlabs = (): boolean =>
      name === usualName ||
      isGitlabFile(context) ||
      propsOf(element).some((prop) => DISTINCTIVE_PROP.test(prop.name));
    return module.test(source) && isGitlabs();
  });
}

/** The entry of the `components` option under which a template finds this name. */
export function registrationOf(context: FileContext, name: string): Node | undefined {
  const options = componentOf(context);
  const registered = options ? objectsIn(read(valuesOf(context, options), 'components')) : [];
  const simplified = (text = ''): string => text.replaceAll('-', '').toLowerCase();
  return registered
    .flatMap((object) => object.entries())
    .find((entry) => simplified(keyOf(entry)) === simplified(name))?.value;
}

/** The module from which the file imports the component of this name. */
export function sourceOf(context: FileContext, name: string): string | undefined {
  const binding =
    registrationOf(context, name) ??
    topLevelVariables(context).find((variable) => variable.name === name)?.identifiers[0];
  return binding && importOf(context, binding)?.source;
}

function readElement(context: FileContext, node: Element, declared: PropTable): WidgetElement {
  const bound = boundObjectOf(node);
  const prop = (name: string): Values => {
    const own = propOf(node, name);
    if (own) return valuesOf(context, own);
    return bound ? read(valuesOf(context, bound), name) : [];
  };
  const lacks = (name: string): boolean =>
    !hasDynamicProp(node) &&
    !propsOf(node).some((each) => each.name === name) &&
    (!bound || isMissing(prop(name)));
  return { node, declared, prop, lacks };
}
