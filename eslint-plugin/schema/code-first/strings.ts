import { escapeForQuote } from '../../documents/template-text.js';
import { unwrap, type Node } from '../../syntax/estree.js';
import type { FileContext } from '../../syntax/types.js';
import type { Name } from '../model.js';
import { Prose, UNKNOWN, type ProseSource, type Span } from '../prose.js';

type Part = (Span & { readonly quote: string }) | typeof UNKNOWN;

const ESCAPE = /\\(?:u\{[\da-f]+\}|u[\da-f]{4}|x[\da-f]{2}|\r\n|[^])/giu;

export function isString(node: Node | undefined): boolean {
  return (
    node?.type === 'TemplateLiteral' || (node?.type === 'Literal' && typeof node.value === 'string')
  );
}

export function isNullish(node: Node): boolean {
  return node.type === 'Identifier'
    ? node.name === 'undefined'
    : 'raw' in node && node.raw === 'null';
}

/** The name that a string spells out. */
export function quotedNameOf(
  { sourceCode }: FileContext,
  node: Node | undefined,
): Name | undefined {
  if (!node || !isString(node)) return undefined;
  const range = [node.range[0] + 1, node.range[1] - 1] as const;
  const text = sourceCode.text.slice(...range);
  return /^\w+$/.test(text) ? { text, range } : undefined;
}

/** The name that an identifier or a string spells out. */
export function nameOf(context: FileContext, node: Node | null | undefined): Name | undefined {
  if (node?.type !== 'Identifier') return quotedNameOf(context, node ?? undefined);
  // An identifier's range takes in its type annotation.
  return { text: node.name, range: [node.range[0], node.range[0] + node.name.length] };
}

/** The prose that an expression gives. Nothing for `null` and `undefined`. */
export function proseOf({ sourceCode }: FileContext, node: Node | undefined): Prose | undefined {
  if (!node || isNullish(node)) return undefined;
  const { text } = sourceCode;
  const parts = operandsOf(node).flatMap((operand) => partsOf(text, operand));
  const source: ProseSource = {
    text,
    rangeOf: (start, end) => [start, end],
    edit(start, end, inserted) {
      const part = parts.find((each) => each !== UNKNOWN && start <= each.end);
      if (!part || part === UNKNOWN) return undefined;
      return { range: [start, end], text: escapeForQuote(inserted, part.quote) };
    },
  };
  return new Prose(source, node.range, parts);
}

// The pieces of `('a' + b).trim()`, in order.
function operandsOf(expression: Node): Node[] {
  const operands: Node[] = [];
  const pending = [expression];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const node = unwrap(next);
    const trimmed = trimmedBy(node);
    if (node.type === 'BinaryExpression' && node.operator === '+')
      pending.push(node.right, node.left);
    else if (trimmed) pending.push(trimmed);
    else operands.push(node);
  }
  return operands;
}

// What `text.trim()` or a `dedent` tag is applied to. They change only white space.
function trimmedBy(node: Node): Node | undefined {
  if (node.type === 'TaggedTemplateExpression') {
    const isDedent =
      node.tag.type === 'Identifier' && /^(?:dedent|outdent|stripIndents?)$/.test(node.tag.name);
    return isDedent ? node.quasi : undefined;
  }
  if (node.type !== 'CallExpression' || node.callee.type !== 'MemberExpression') return undefined;
  const { object, property } = node.callee;
  return property.type === 'Identifier' && property.name === 'trim' ? object : undefined;
}

function partsOf(text: string, node: Node): Part[] {
  if (!isString(node)) return [UNKNOWN];
  const quote = text.charAt(node.range[0]);
  const span = (start: number, end: number): Part => ({
    start,
    end,
    quote,
    escapes: ESCAPE,
    survives: () => true,
  });
  if (node.type !== 'TemplateLiteral') return [span(node.range[0] + 1, node.range[1] - 1)];
  // The range of a template's piece takes in the backtick, `}` or `${` on each side.
  return node.quasis.flatMap(({ range: [start, end], tail }) =>
    tail ? [span(start + 1, end - 1)] : [span(start + 1, end - 2), UNKNOWN],
  );
}
