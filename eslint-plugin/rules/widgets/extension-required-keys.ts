import { uniqueBy } from '../../common/collections.js';
import { hyphenate } from '../../flow/scope/vue-templates.js';
import { isFalsy } from '../../flow/values/model.js';
import type { FileContext } from '../../syntax/types.js';
import { elementsIn } from '../../widgets/elements.js';
import { extensionsIn, type Extension } from '../../widgets/extensions.js';
import { widgetsIn } from '../../widgets/index.js';
import {
  blankPartsOf,
  blankSummariesOf,
  headlineKeyOf,
  missingPathsOf,
  missingPropsOf,
} from '../../widgets/missing-parts.js';
import { refusedValuesOf } from '../../widgets/prop-types.js';
import { braceOf, headOf, tagNameOf } from '../../widgets/report-locations.js';
import { isUnregistered, undefinedNamesIn } from '../../widgets/undefined-names.js';
import { createRule } from '../create-rule.js';
import type { Finding } from '../report.js';

const messages = {
  missing: 'This extension has no `{{path}}`, which the widget framework reads. Add it.',
  missingComputed:
    'This extension has no `computed`, so registering it throws. Add one, even if it is empty.',
  notComputed: '`{{name}}` is in `methods`. Move it to `computed`.',
  propsNotList:
    "An extension's `props` is an array of names, and the framework throws on anything else. Write `props: ['name']`.",
  missingProp: '`<{{tag}}>` requires the prop `{{prop}}`. Add it.',
  summary:
    'This widget has no summary, so its line is blank. Pass `:summary`, or fill the `summary` slot.',
  content:
    'This widget can be expanded, but has nothing to show. Pass `:content`, fill the `content` slot, or set `:is-collapsible="false"`.',
  blankSummary: 'This summary has no `{{key}}`, so its main line is blank. Add it.',
  wrongValue: '`{{prop}}` takes {{expected}}, and this can be something else.',
  unbound:
    '`{{prop}}` takes {{expected}}, and an attribute without a colon passes a string. Bind {{expected}} with `:{{prop}}`.',
  undefinedName: 'The props of this widget read `{{name}}`, which the component does not define.',
  unregistered:
    '`<{{tag}}>` is not registered, so the widget does not render. Add it to `components`.',
};

type Findings = Generator<Finding<keyof typeof messages>>;

function* extensionFaults(
  context: FileContext,
  extension: Extension,
  requireComputed: boolean,
): Findings {
  const brace = braceOf(context, extension.node);
  const missing = missingPathsOf(extension);
  for (const path of missing) {
    const section = extension.entryAt(path.replace(/\..*/, ''));
    yield { loc: section?.key.loc ?? brace, messageId: 'missing', data: { path } };
  }

  const misplaced = (requireComputed ? ['summary', 'statusIcon'] : []).flatMap((name) => {
    const entry = extension.lacks(`computed.${name}`) && extension.entryAt(`methods.${name}`);
    return entry ? { name, node: entry.key } : [];
  });
  for (const { name, node } of misplaced) yield { node, messageId: 'notComputed', data: { name } };

  const isImplied = misplaced.length > 0 || missing.some((path) => path.startsWith('computed'));
  if (extension.lacks('computed') && !isImplied) yield { loc: brace, messageId: 'missingComputed' };

  const isNoList = extension
    .valuesAt('props')
    .some((value) => value.kind !== 'array' && value.kind !== 'opaque' && !isFalsy(value));
  if (isNoList) {
    yield { loc: extension.entryAt('props')?.key.loc ?? brace, messageId: 'propsNotList' };
  }
}

const A_VALUE_OF = {
  string: 'a string',
  boolean: 'a Boolean',
  number: 'a number',
  object: 'an object',
  array: 'an array',
  function: 'a function',
};

function* elementFaults(context: FileContext): Findings {
  const { widgets, rows } = elementsIn(context);
  const elements = [...widgets, ...rows];
  if (widgets.length === 0) return;
  for (const element of elements) {
    const [loc, tag] = [tagNameOf(context, element.node), element.node.rawName];
    if (isUnregistered(context, element)) yield { loc, messageId: 'unregistered', data: { tag } };
    for (const prop of missingPropsOf(element)) {
      yield { loc, messageId: 'missingProp', data: { tag, prop: hyphenate(prop) } };
    }
    for (const { prop, declaration, node, isUnbound } of refusedValuesOf(element)) {
      const { type = 'string', oneOf } = declaration;
      const expected = oneOf?.map((each) => `\`${each}\``).join(' or ') ?? A_VALUE_OF[type];
      const lacksColon = isUnbound && type !== 'string';
      const data = { prop: hyphenate(prop), expected };
      yield { node, messageId: lacksColon ? 'unbound' : 'wrongValue', data };
    }
  }
  for (const widget of widgets) {
    const loc = tagNameOf(context, widget.node);
    for (const messageId of blankPartsOf(widget)) yield { loc, messageId };
  }
  for (const { name, node } of undefinedNamesIn(context, elements)) {
    yield { node, messageId: 'undefinedName', data: { name } };
  }
}

export default createRule({
  name: 'extension-required-keys',
  description: 'Require the keys and props that the framework reads from a widget',
  recommended: 'error',
  essential: 'error',
  reads: ['script'],
  type: 'problem',
  presetOptions: { strict: { requireComputed: true } },
  messages,
  options: {
    schema: {
      requireComputed: {
        description: 'Require `summary` and `statusIcon` to be in `computed`, not in `methods`.',
        type: 'boolean',
      },
    },
    defaults: { requireComputed: false as boolean },
  },
  check(context, { requireComputed }) {
    for (const extension of extensionsIn(context)) {
      for (const fault of extensionFaults(context, extension, requireComputed)) {
        context.report(fault);
      }
    }
    for (const fault of elementFaults(context)) context.report(fault);
    for (const widget of widgetsIn(context)) {
      const data = { key: headlineKeyOf(widget) };
      for (const { node } of uniqueBy(blankSummariesOf(widget), (summary) => summary.node)) {
        context.report({ loc: headOf(context, node), messageId: 'blankSummary', data });
      }
    }
  },
});
