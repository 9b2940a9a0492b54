import type { TSESTree } from '@typescript-eslint/utils';
import { addTo, groupBy, reachable } from '../common/collections.js';
import { readsOf, topLevelVariables } from '../flow/scope/variables.js';
import { templateNodesOfType } from '../flow/scope/vue-templates.js';
import { ancestorFinder, nameOf, wrapped, type Node } from '../syntax/estree.js';
import { nodesOfType } from '../syntax/nodes.js';
import type { FileContext, Range } from '../syntax/types.js';
import { widgetsIn } from './index.js';

/** A `%{style_start}` or a `%{style_end}`. */
export interface Tag {
  readonly style: string;
  readonly side: 'start' | 'end';
  readonly range: Range;
}

/** A string, a template, or several joined with `+`. */
export interface Text {
  readonly node: Node;
  readonly tags: readonly Tag[];
  /** Whether it is a finished text, which no other string of the file can complete. */
  readonly isWhole: boolean;
  /** Whether it is one tag and no more, as in a constant or an argument of `replace`. */
  readonly isBareTag: boolean;
}

const TAG = /%\{(\w+)_(start|end)\}/g;

/** Whether a node calls one of GitLab's functions that take a text and return it. */
export const isTranslation = (node: Node): boolean =>
  node.type === 'CallExpression' && /^(?:[ns]?__|sprintf)$/.test(nameOf(node.callee) ?? '');

/** The texts of the file's widgets that have tags in them. */
export function textsIn(context: FileContext): Text[] {
  if (widgetsIn(context).length === 0) return [];
  const isOfWidget = widgetCodeTest(context);
  const pieces = ['Literal', 'TemplateElement'] as const;
  const strings = [
    ...pieces.flatMap((type): Node[] => nodesOfType(context, type).filter(isOfWidget)),
    ...[...pieces, 'VLiteral'].flatMap((type) => templateNodesOfType(context, type)),
  ].filter((node) => !('regex' in node) && context.sourceCode.getText(node).includes('%{'));
  strings.sort((a, b) => a.range[0] - b.range[0]);
  return [...groupBy(strings, textAround)].flatMap(([node, parts]) =>
    readText(context, node, parts),
  );
}

const isJoined = (node: Node): boolean => node.type === 'BinaryExpression' && node.operator === '+';
const outermostJoinAround = ancestorFinder(
  (node): node is Node => isJoined(node) && !isJoined(node.parent as Node),
);

function textAround(piece: Node): Node {
  const node = piece.type === 'TemplateElement' ? piece.parent : piece;
  return (isJoined(node.parent as Node) && outermostJoinAround(node)) || node;
}

function readText({ sourceCode }: FileContext, node: Node, parts: readonly Node[]): Text[] {
  const written = parts.map((part) => sourceCode.getText(part));
  // In `%{${style}_start}` the tag is only known at run time.
  if (written.some((text) => /%\{\w*(?:\$\{|['"`])$/.test(text))) return [];
  const tags = parts.flatMap(({ range: [offset] }, index) =>
    [...(written[index] as string).matchAll(TAG)].map(
      ({ 0: tag, 1: style = '', 2: side, index: start }): Tag => ({
        style,
        side: side as Tag['side'],
        range: [offset + start, offset + start + tag.length],
      }),
    ),
  );
  if (tags.length === 0) return [];
  const isBareTag = /^.%\{\w+\}.$/.test(sourceCode.getText(node));
  const hasHoles = isJoined(node) || (node.type === 'TemplateLiteral' && node.quasis.length > 1);
  return [{ node, tags, isBareTag, isWhole: !isBareTag && !hasHoles && isHandedOverAsIs(node) }];
}

function isHandedOverAsIs(text: Node): boolean {
  const passesOn = (parent: Node): boolean =>
    parent.type === 'ConditionalExpression' || isTranslation(parent);
  let holder = wrapped(text).parent as Node;
  while (passesOn(holder)) holder = wrapped(holder).parent as Node;
  return /^(?:Property|ReturnStatement|ArrowFunctionExpression|V[A-Z]\w+)$/.test(holder.type);
}

const statementAround = ancestorFinder(
  (node): node is TSESTree.ProgramStatement => node.parent?.type === 'Program',
);

/** A script may hold other things beside an extension: this keeps to the statements that it uses. */
export function widgetCodeTest(context: FileContext): (node: Node) => boolean {
  const widgets = widgetsIn(context);
  if (widgets.some(({ form }) => form === 'component')) return () => true;
  const drawsOn = new Map<Node | undefined, (Node | undefined)[]>();
  for (const variable of topLevelVariables(context)) {
    const declaration = variable.identifiers[0] && statementAround(variable.identifiers[0]);
    for (const read of readsOf(variable)) addTo(drawsOn, statementAround(read), declaration);
  }
  const own: (Node | undefined)[] = widgets.map(({ node }) => statementAround(node));
  const statements = reachable(own, (statement) => drawsOn.get(statement) ?? []);
  return (node) => statements.has(statementAround(node));
}
