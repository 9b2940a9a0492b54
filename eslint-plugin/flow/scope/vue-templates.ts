import type { AST } from 'vue-eslint-parser';
import { groupBy } from '../../common/collections.js';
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

const unhyphenate = (name: string): string =>
  name.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());

export const hyphenate = (name: string): string => name.replace(/\B[A-Z]/g, '-$&').toLowerCase();

/** An element's name as a script would write it: `MrWidget` for `<mr-widget>`. */
export const componentNameOf = ({ rawName }: Element): string => unhyphenate(`-${rawName}`);

/** A prop that an element spells out. */
export interface Prop {
  /** In camel case. */
  readonly name: string;
  /** The name as it is written, without a colon. */
  readonly key: Node;
  /** The bound expression, the text as a `VLiteral`, or the `VAttribute` itself where it has no value. */
  readonly value: Node | undefined;
}

export function propsOf({ startTag }: Element): Prop[] {
  return startTag.attributes.flatMap((attribute) => {
    const key = attribute.directive ? attribute.key.argument : attribute.key;
    const isProp = !attribute.directive || attribute.key.name.name === 'bind';
    if (!isProp || key?.type !== 'VIdentifier') return [];
    const value = attribute.directive
      ? attribute.value?.expression
      : (attribute.value ?? attribute);
    return { name: unhyphenate(key.rawName), key, value: value ?? undefined } as unknown as Prop;
  });
}

export function propOf(element: Element, name: string): Node | undefined {
  return propsOf(element).find((prop) => prop.name === name)?.value;
}

/** Whether an element has a prop whose name is decided at run time, as in `:[name]`. */
export function hasDynamicProp({ startTag }: Element): boolean {
  return startTag.attributes.some(
    (each) =>
      each.directive &&
      each.key.name.name === 'bind' &&
      each.key.argument?.type === 'VExpressionContainer',
  );
}

/** Whether an element fills a named slot, or one whose name is decided at run time. */
export function mayFillSlot(element: Element, name: string): boolean {
  const children = element.children.filter((child) => child.type === 'VElement');
  return [element, ...children].some((each) => {
    // Vue 2 also has `slot="name"`.
    const named = propOf(each, 'slot') as AST.Node | undefined;
    if (named && each !== element) return named.type !== 'VLiteral' || named.value === name;
    return each.startTag.attributes.some(({ directive, key }) => {
      const argument = directive && key.name.name === 'slot' && key.argument;
      return argument && (argument.type !== 'VIdentifier' || argument.rawName === name);
    });
  });
}

/** The object of an element's `v-bind="object"`. */
export function boundObjectOf({ startTag }: Element): Node | undefined {
  const found = startTag.attributes.find(
    (each): each is AST.VDirective =>
      each.directive && each.key.name.name === 'bind' && !each.key.argument,
  );
  return (found?.value?.expression as Node | null | undefined) ?? undefined;
}
