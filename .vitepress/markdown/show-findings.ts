import type { Element, ElementContent } from 'hast';
import type { MarkdownOptions } from 'vitepress';
import type { Finding } from '../playground/findings.js';
import { messageParts } from '../playground/message.js';

export type Transformer = NonNullable<MarkdownOptions['codeTransformers']>[number];
type Underline = Pick<Finding, 'from' | 'to' | 'severity'>;

/** Underlines each finding of the block being highlighted, and writes its message below its line. */
export function showFindings(current: () => readonly Finding[], base: string): Transformer {
  return {
    name: 'guiderail:findings',
    preprocess(code, options) {
      options.decorations = underlinesOf(current(), code).map(({ from, to, severity }) => ({
        start: from,
        end: to,
        alwaysWrap: true,
        properties: { class: `underline ${severity}` },
      }));
    },
    // Not `code`: Shiki applies decorations there, and takes each child for a line.
    pre({ children: [code] }) {
      const { children } = code as Element;
      for (const finding of current().toReversed()) {
        // A note goes after the line's break, so that it adds no blank line.
        const lines = children.filter(
          (child) => child.type === 'element' && child.tagName === 'span',
        );
        const line = lines[finding.line - 1] ?? (lines.at(-1) as Element);
        const next = children.indexOf(line) + 1;
        children.splice(
          children[next]?.type === 'text' ? next + 1 : next,
          0,
          noteOf(finding, base),
        );
      }
    },
  };
}

/** Shiki refuses ranges that overlap, so each stretch is marked once, and a line at a time. */
function underlinesOf(findings: readonly Finding[], code: string): Underline[] {
  const underlines: Underline[] = [];
  let done = 0;
  for (const { from, to, severity } of findings.toSorted((a, b) => a.from - b.from)) {
    const start = Math.max(from, done);
    for (const { 0: text, index } of code.slice(start, to).matchAll(/\S.*/g)) {
      underlines.push({ from: start + index, to: start + index + text.length, severity });
    }
    done = Math.max(done, to);
  }
  return underlines;
}

function noteOf({ message, rule, severity }: Finding, base: string): Element {
  const parts = messageParts(message).map(({ text, isCode }) =>
    element(isCode ? 'b' : 'span', {}, text),
  );
  const link = rule ? [' ', element('a', { href: `${base}rules/${rule}.html` }, rule)] : [];
  // The theme's copy button leaves out whatever has the class `vp-copy-ignore`.
  return element('samp', { class: `finding ${severity} vp-copy-ignore` }, ...parts, ...link);
}

function element(
  tagName: string,
  properties: Element['properties'],
  ...contents: (Element | string)[]
): Element {
  const children = contents.map((value): ElementContent =>
    typeof value === 'string' ? { type: 'text', value } : value,
  );
  return { type: 'element', tagName, properties, children };
}
