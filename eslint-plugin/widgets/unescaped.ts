import { valuesOf } from '../flow/values/evaluate.js';
import { keyOf, nameOf, unwrap, type Call, type Node } from '../syntax/estree.js';
import { nodesOfType } from '../syntax/nodes.js';
import type { FileContext } from '../syntax/types.js';
import { widgetsIn } from './index.js';
import { widgetCodeTest } from './texts.js';

// Most values in a widget's text are numbers, so only a name that says otherwise counts.
const TEXT_KEY = /(?:name|title|message|description|text|label|key|file_?path|branch|ref)$/i;
const OWN_TEXT = /^(?:i18n|\$options|[A-Z][A-Z\d_]*)$/;

/** The texts from a report that a widget gives to `sprintf`, where that does not escape them. */
export function unescapedTextsIn(context: FileContext): Node[] {
  if (widgetsIn(context).length === 0 || !context.sourceCode.text.includes('sprintf')) return [];
  const isOfWidget = widgetCodeTest(context);
  return nodesOfType(context, 'CallExpression')
    .filter((call) => nameOf(call.callee) === 'sprintf' && isOfWidget(call))
    .flatMap(unescapedIn)
    .filter((node) => isReportText(context, node));
}

// `sprintf` never escapes its format, and with `false` it does not escape its values either.
function unescapedIn({ arguments: [format, values, escapes] }: Call): Node[] {
  const isOff = escapes?.type === 'Literal' && escapes.value === false;
  const entries = isOff && values?.type === 'ObjectExpression' ? values.properties : [];
  const translated =
    format?.type === 'CallExpression' && /^[ns]?__$/.test(nameOf(format.callee) ?? '');
  return [
    ...(translated ? format.arguments : [format]).flatMap((text) =>
      text?.type === 'TemplateLiteral' ? text.expressions : [],
    ),
    ...entries.flatMap((entry) => {
      if (entry.type !== 'Property') return [];
      return entry.value.type === 'TemplateLiteral' ? entry.value.expressions : entry.value;
    }),
  ];
}

function isReportText(context: FileContext, expression: Node): boolean {
  const node = unwrap(expression);
  if (node.type !== 'Identifier' && keyOf(node) === undefined) return false;
  return valuesOf(context, node).some(
    (value) =>
      value.kind === 'opaque' &&
      TEXT_KEY.test(value.path.at(-1) ?? '') &&
      ![nameOf(value.node), ...value.path].some((name) => OWN_TEXT.test(name ?? '')) &&
      !/escaped|safe|html/i.test(value.path.at(-1) ?? ''),
  );
}
