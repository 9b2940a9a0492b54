import vueParser from 'vue-eslint-parser';

const SECTIONS = ['name', 'props', 'i18n', 'computed', 'methods'];
const OF_EXTENSION = [
  ...SECTIONS,
  ...['i18n.label', 'i18n.loading', 'computed.summary', 'computed.statusIcon'],
  ...['methods.summary', 'methods.statusIcon'],
  ...['methods.fetchCollapsedData', 'methods.fetchMultiData', 'methods.fetchFullData'],
];
const OF_COMPONENT = [...SECTIONS, 'components', 'data', 'computed.summary'];
const PROPS = ['widget-name', 'is-collapsible', 'summary', 'content'];

function nodesIn(root, test) {
  const found = [];
  vueParser.AST.traverseNodes(root, {
    enterNode: (node) => test(node) && found.push(node),
    leaveNode() {},
  });
  return found;
}

const entryAt = (object, path) =>
  path
    .split('.')
    .reduce((entry, key) => entry?.value.properties?.find((each) => each.key?.name === key), {
      value: object,
    });

/** A widget's text without each of its required keys, props and sections in turn. */
export function removalsFrom(code, filePath) {
  const ast = vueParser.parse(code, { filePath, sourceType: 'module', ecmaVersion: 'latest' });
  const object = ast.body.find(({ type }) => type === 'ExportDefaultDeclaration').declaration;
  const template = ast.templateBody;
  const parts = (template ? OF_COMPONENT : OF_EXTENSION).map((path) => [
    path,
    entryAt(object, path),
  ]);
  if (template) {
    const [widget] = nodesIn(template, ({ rawName }) => rawName === 'mr-widget');
    const nameOf = ({ key }) => key.argument?.rawName ?? key.rawName;
    for (const prop of PROPS) {
      parts.push([prop, widget.startTag.attributes.find((each) => nameOf(each) === prop)]);
    }
    const summary = entryAt(object, 'computed.summary') ?? widget.startTag;
    const isTitle = ({ type, key }) => type === 'Property' && key.name === 'title';
    parts.push(...nodesIn(summary, isTitle).map((title) => ['title', title]));
  }
  return parts.flatMap(([part, node]) => {
    if (!node) return [];
    const without = code.slice(0, node.range[0]) + code.slice(node.range[1]).replace(/^\s*,/, '');
    return { part, without };
  });
}
