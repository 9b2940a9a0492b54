import type { AST } from 'vue-eslint-parser';
import { groupBy } from '../../syntax/collections.js';
import { ancestorFinder, type Node } from '../../syntax/estree.js';
import { perFile } from '../../syntax/per-file.js';
import type { FileContext } from '../../syntax/types.js';
import { topLevelVariables, type Variable } from './variables.js';

export type Element = AST.VElement;

const NOT_CHILDREN = new Set(['parent', 'tokens', 'comments', 'errors', 'references', 'variables']);

const isNode = (value: unknown): value is Node => typeof (value as Node | null)?.type === 'string';

/** Every node of a Vue file's template, in source order, its expressions included. */
const templateNodes = perFile(({ sourceCode }) => {
  const { templateBody } = sourceCode.ast as { templateBody?: Node };
  const found: Node[] = [];
  const pending = templateBody ? [templateBody] : [];
  for (let node = pending.pop(); node; node = pending.pop()) {
    found.push(node);
    // ESLint knows the visitor keys of the script's nodes only.
    const children = Object.entries(node).flatMap(([key, value]) =>
      NOT_CHILDREN.has(key) ? [] : (value as unknown),
    );
    for (const child of children.reverse()) if (isNode(child)) pending.push(child);
  }
  return groupBy(found, ({ type }): string => type);
});

export function templateNodesOfType<Found = Node>(context: FileContext, type: string): Found[] {
  return (templateNodes(context).get(type) ?? []) as Found[];
}

export const hasTemplate = ({ sourceCode }: FileContext): boolean =>
  Boolean((sourceCode.ast as { templateBody?: Node }).templateBody);

const containerAround = ancestorFinder(
  (node): node is Node => (node.type as string) === 'VExpressionContainer',
);

function referenceAt(node: Node): AST.Reference | undefined {
  const container = containerAround(node) as AST.VExpressionContainer | undefined;
  return container?.references.find(({ id }) => id === node);
}

/** Whether an identifier in a template names something of the component's, not a `v-for` item. */
export const namesComponentMember = (node: Node): boolean => referenceAt(node)?.variable === null;

/** For an identifier that names the item of a `v-for`, the list that is iterated. */
export function listIteratedBy(node: Node): Node | undefined {
  const item = referenceAt(node)?.variable?.id;
  const loop = item?.parent as AST.VForExpression | undefined;
  return loop?.type === 'VForExpression' && loop.left[0] === item
    ? (loop.right as Node)
    : undefined;
}

/** The variables that `<script setup>` gives to the template. */
export const setupVariables = perFile((context): ReadonlyMap<string, Variable> => {
  const hasSetup = /<script\b[^<>]*\ssetup\b/.test(context.sourceCode.text);
  return new Map(hasSetup ? topLevelVariables(context).map((each) => [each.name, each]) : []);
});

const camelize = (name: string): string =>
  name.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());

/** An element's name as a script would write it: `MrWidget` for `<mr-widget>`. */
export const componentNameOf = ({ rawName }: Element): string => camelize(`-${rawName}`);

/**
 * What an element passes as a prop: the bound expression, the attribute's text as a `VLiteral`,
 * or the `VAttribute` itself where it has no value.
 */
export function propOf({ startTag }: Element, name: string): Node | undefined {
  for (const attribute of startTag.attributes) {
    if (!attribute.directive) {
      if (camelize(attribute.key.rawName) !== name) continue;
      return (attribute.value ?? attribute) as unknown as Node;
    }
    const { name: directive, argument } = attribute.key;
    if (directive.name !== 'bind' || argument?.type !== 'VIdentifier') continue;
    if (camelize(argument.rawName) === name)
      return (attribute.value?.expression as Node) ?? undefined;
  }
  return undefined;
}

/** The object of an element's `v-bind="object"`. */
export function boundObjectOf({ startTag }: Element): Node | undefined {
  const found = startTag.attributes.find(
    (each): each is AST.VDirective =>
      each.directive && each.key.name.name === 'bind' && !each.key.argument,
  );
  return (found?.value?.expression as Node | null | undefined) ?? undefined;
}
