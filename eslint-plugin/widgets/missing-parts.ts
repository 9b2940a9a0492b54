import { mayFillSlot } from '../flow/scope/vue-templates.js';
import {
  functionsIn,
  isFalsy,
  objectsIn,
  resultsOf,
  truthOf,
  type ObjectValue,
} from '../flow/values/model.js';
import { ownerOfState } from '../flow/scope/components.js';
import { propertyHolding } from '../syntax/estree.js';
import type { WidgetElement } from './elements.js';
import type { Extension } from './extensions.js';
import type { Widget } from './model.js';

const ALWAYS_REQUIRED = ['name', 'props', 'i18n.label', 'i18n.loading'];

/** The paths, such as `i18n.label`, that the framework reads and the extension lacks. */
export function missingPathsOf(extension: Extension): string[] {
  const lacksMember = (path: string): boolean =>
    extension.member(path.replace(/.*\./, '')).length === 0;
  const mayPollSeveral = extension.polls !== false && !lacksMember('methods.fetchMultiData');
  const members = [
    'computed.summary',
    'computed.statusIcon',
    ...(mayPollSeveral ? [] : ['methods.fetchCollapsedData']),
    ...(canExpand(extension) ? ['methods.fetchFullData'] : []),
  ];
  return [...ALWAYS_REQUIRED.filter(extension.lacks), ...members.filter(lacksMember)];
}

function canExpand(extension: Extension): boolean {
  const tests = extension.member('shouldCollapse');
  const isKnown = functionsIn(tests).length === tests.length;
  return tests.length === 0 || (isKnown && truthOf(resultsOf(tests)) !== false);
}

/** The props that an element's component declares as required, and the element lacks. */
export function missingPropsOf({ declared, lacks }: WidgetElement): string[] {
  return Object.keys(declared).filter((name) => declared[name]?.required && lacks(name));
}

/** The parts of an `<mr-widget>` that neither a prop nor a slot fills, though the user can see them. */
export function blankPartsOf({ node, prop, lacks }: WidgetElement): ('summary' | 'content')[] {
  const opens = !lacks('isCollapsible') && truthOf(prop('isCollapsible')) !== false;
  const visible = opens ? (['summary', 'content'] as const) : (['summary'] as const);
  return visible.filter((name) => lacks(name) && !mayFillSlot(node, name));
}

/** The key of a summary object that holds its main line. */
export const headlineKeyOf = ({ form }: Widget): string =>
  form === 'component' ? 'title' : 'subject';

export function blankSummariesOf(widget: Widget): ObjectValue[] {
  return objectsIn(widget.summaries).filter((summary) => {
    const headlines = summary.property(headlineKeyOf(widget));
    return headlines.length > 0 && headlines.every(isFalsy) && !isInitialState(summary);
  });
}

// The loading text hides what `data` holds at first.
function isInitialState({ node }: ObjectValue): boolean {
  const state = propertyHolding(node)?.parent;
  const isInRef = node.parent?.type === 'CallExpression';
  return isInRef || (state !== undefined && ownerOfState(state) !== undefined);
}
