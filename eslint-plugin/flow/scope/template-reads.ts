import type { AST } from 'vue-eslint-parser';
import { cached, groupBy } from '../../common/collections.js';
import { functionAround, wrapped, type Node } from '../../syntax/estree.js';
import { perFile } from '../../syntax/per-file.js';
import type { FileContext } from '../../syntax/types.js';
import { componentOf, type Owner } from './components.js';
import { readsOf, type Variable } from './variables.js';
import { hasTemplate, setupVariables, templateNodesOfType } from './vue-templates.js';

const referencesIn = (context: FileContext): AST.Reference[] =>
  templateNodesOfType<AST.VExpressionContainer>(context, 'VExpressionContainer').flatMap(
    ({ references }) => references.filter(({ mode }) => mode !== 'w'),
  );

// By name for what the component provides, and by declaration for a `v-for` item or a slot's prop.
const templateReads = perFile((context) => {
  const groups = groupBy(referencesIn(context), ({ id, variable }) => variable?.id ?? id.name);
  return new Map<unknown, Node[]>(
    [...groups].map(([key, group]) => [key, group.map(({ id }) => id as Node)]),
  );
});

/** Whether the template is in a language, such as Pug, whose expressions have not been parsed. */
export const hasUnreadTemplate = perFile(({ sourceCode }): boolean => {
  const { templateBody } = sourceCode.ast as { templateBody?: AST.VElement };
  const isForeign = ({ key, value }: AST.VAttribute | AST.VDirective): boolean =>
    key.name === 'src' || (key.name === 'lang' && (value as AST.VLiteral | null)?.value !== 'html');
  return templateBody?.startTag.attributes.some(isForeign) ?? false;
});

export const isSetupVariable = (context: FileContext, variable: Variable): boolean =>
  hasTemplate(context) && setupVariables(context).get(variable.name) === variable;

const reads = new WeakMap<Variable, readonly Node[]>();

/** A variable's reads, with those in the template if `<script setup>` declares it. */
export function readsWithTemplate(context: FileContext, variable: Variable): readonly Node[] {
  if (!isSetupVariable(context, variable)) return readsOf(variable);
  // The parser marks a use in the template with a made-up read at the declaration.
  return cached(reads, variable, () => [
    ...readsOf(variable).filter((read) => read !== variable.identifiers[0]),
    ...(templateReads(context).get(variable.name) ?? []),
  ]);
}

/** Where the template reads what a component's methods know as `this.key`. */
export function memberReadsInTemplate(context: FileContext, owner: Owner, key: string): Node[] {
  const isOwn = hasTemplate(context) && owner === componentOf(context);
  return (isOwn && templateReads(context).get(key)) || [];
}

/** The reads of a name that the template itself declares; nothing for any other identifier. */
export function readsOfTemplateVariable(context: FileContext, name: Node): Node[] | undefined {
  const isDeclared = isInTemplate(context, name) && !functionAround(name);
  return isDeclared ? (templateReads(context).get(name) ?? []) : undefined;
}

export function isInTemplate({ sourceCode }: FileContext, { range: [start] }: Node): boolean {
  const range = (sourceCode.ast as { templateBody?: Node }).templateBody?.range;
  return range !== undefined && range[0] <= start && start < range[1];
}

/** The name of the directive of which `node` is the whole value: `on` or `bind`; `''` in `{{ }}`. */
export function directiveHolding(node: Node): string | undefined {
  const container = wrapped(node).parent as AST.Node | undefined;
  if (container?.type !== 'VExpressionContainer') return undefined;
  const { parent } = container;
  return parent.type === 'VAttribute' ? parent.key.name.name : '';
}
