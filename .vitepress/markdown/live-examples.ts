import { readFileSync } from 'node:fs';
import { deflateSync } from 'node:zlib';
import type { MarkdownEnv, MarkdownRenderer } from 'vitepress';
import { findingsOf, type Finding } from '../playground/findings.js';
import { formatLink } from '../playground/link.js';
import { captionAt, exampleAt, type Example, type Fence } from './read-example.js';
import { showFindings, type Transformer } from './show-findings.js';

export interface LiveExamples {
  readonly plugin: (md: MarkdownRenderer) => void;
  readonly transformer: Transformer;
}

/** Gives code blocks their file name and a link to the playground, and incorrect ones their findings. */
export function createLiveExamples(base: string): LiveExamples {
  // VitePress passes the highlighter nothing but the code, and calls it within the `fence` rule.
  let findings: readonly Finding[] = [];

  function plugin(md: MarkdownRenderer): void {
    const { escapeHtml } = md.utils;
    const renderFence = md.renderer.rules.fence as NonNullable<typeof md.renderer.rules.fence>;

    md.renderer.rules.fence = (
      tokens,
      index,
      options,
      env: MarkdownEnv & { forSearch?: true },
      self,
    ) => {
      if (env.forSearch) {
        // The index holds words alone, and colouring them would add seconds to the build.
        const highlight = (code: string): string => `<pre><code>${escapeHtml(code)}</code></pre>`;
        return renderFence(tokens, index, { ...options, highlight }, env, self);
      }

      const fence = tokens[index] as Fence;
      const title = captionAt(tokens, index);
      const example = exampleAt(tokens, index, env.relativePath ?? '');
      let html;
      try {
        if (example?.isIncorrect && !fence.src?.[1])
          findings = findingsOf(example.lint(), example.state.code);
        html = renderFence(tokens, index, options, env, self);
      } finally {
        findings = [];
      }
      checkRegion(fence, env);
      if (!example && !title) return html;

      const link = example ? `<a href="${escapeHtml(linkTo(example))}">Open in playground</a>` : '';
      const bar = `<div class="example-bar" v-pre><span>${escapeHtml(title ?? '')}</span>${link}</div>`;
      // Inside the block and after its code, because the copy button and code groups go by position.
      return html
        .replace(/(?<=^<div class="[^"]*)"/, ' example"')
        .replace(/<\/div>$/, () => `${bar}</div>`);
    };
  }

  function linkTo({ state }: Example): string {
    return `${base}playground.html#${formatLink(state, deflateSync(state.code))}`;
  }

  return { plugin, transformer: showFindings(() => findings, base) };
}

// Where it finds no such region, VitePress shows the whole file without a word.
function checkRegion({ src, content }: Fence, { relativePath }: MarkdownEnv): void {
  const [path, region] = src ?? [];
  if (path && region && content === readFileSync(path, 'utf8').replaceAll('\r\n', '\n')) {
    throw new Error(
      `${relativePath} includes the region "${region}", which ${path} does not have.`,
    );
  }
}
