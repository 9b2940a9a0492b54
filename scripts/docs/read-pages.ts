import container from 'markdown-it-container';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import { createMarkdownRenderer, disposeMdItInstance, type MarkdownRenderer } from 'vitepress';
import { DOCS } from './paths.js';

type Token = ReturnType<MarkdownRenderer['parse']>[number];

export interface Section {
  readonly title: string;
  /** Empty for the top of the page. */
  readonly anchor: string;
}

export interface Requirement {
  /** As Markdown. */
  readonly text: string;
  readonly line: number;
  /** The words after `::: requirement`: `rule`, `rule:option` or `review`. */
  readonly enforcers: readonly string[];
  readonly section: Section;
}

export interface CodeBlock {
  readonly line: number;
  readonly language: string;
  readonly name: string | undefined;
  readonly code: string;
  /** For a `<<<` line, the file and the region that it includes. */
  readonly included: { readonly path: string; readonly region: string } | undefined;
  readonly verdict: 'correct' | 'incorrect' | undefined;
  /** The rules named after `::: incorrect`. */
  readonly rules: readonly string[];
}

export interface Page {
  /** From the docs folder, with forward slashes. */
  readonly path: string;
  readonly title: string;
  readonly frontmatter: Readonly<Record<string, unknown>>;
  readonly requirements: readonly Requirement[];
  readonly blocks: readonly CodeBlock[];
}

/** Reads every page with VitePress's own parser, so that anchors and includes match the site's. */
export async function readPages(): Promise<Page[]> {
  // VitePress hands out one renderer, whatever the options, until it is disposed of.
  disposeMdItInstance();
  const markdown = await createMarkdownRenderer(DOCS, {
    highlight: (code) => code,
    config(md) {
      for (const name of ['correct', 'incorrect', 'requirement']) container(md as never, name);
    },
  });
  return globSync('**/*.md', { cwd: DOCS, ignore: ['examples/**'] })
    .sort()
    .map((path) => readPage(markdown, path));
}

function readPage(markdown: MarkdownRenderer, path: string): Page {
  const source = readFileSync(join(DOCS, path), 'utf8');
  const env = { path: join(DOCS, path), relativePath: path, frontmatter: {} };
  // Front matter is read on rendering only.
  markdown.render(/^---\n[^]*?\n---\n/.exec(source)?.[0] ?? '', env);
  const body = source.replace(/^---\n[^]*?\n---\n/, (matter) => matter.replace(/[^\n]/g, ''));
  const tokens = markdown.parse(body, { ...env });

  const requirements: Requirement[] = [];
  const blocks: CodeBlock[] = [];
  let title = '';
  let section: Section = { title, anchor: '' };
  let label: Pick<CodeBlock, 'verdict' | 'rules'> = { verdict: undefined, rules: [] };

  tokens.forEach((token, index) => {
    const [, ...words] = token.info.trim().split(/[\s,]+/);
    const verdict = /^container_(correct|incorrect)_(open|close)$/.exec(token.type);
    if (verdict) {
      label = {
        verdict: verdict[2] === 'open' ? (verdict[1] as 'correct') : undefined,
        rules: words,
      };
    } else if (token.type === 'heading_open') {
      const text = (tokens[index + 1]?.content ?? '').replace(/\s*\{#.*\}$/, '');
      if (token.tag === 'h1') title = text;
      section = { title: text, anchor: token.tag === 'h1' ? '' : (token.attrGet('id') ?? '') };
    } else if (token.type === 'container_requirement_open') {
      const end = tokens.findIndex(
        ({ type }, at) => at > index && type === 'container_requirement_close',
      );
      const text = tokens
        .slice(index, end)
        .map(({ content }) => content)
        .join(' ');
      const line = (token.map?.[0] ?? 0) + 1;
      requirements.push({
        text: text.replace(/\s+/g, ' ').trim(),
        line,
        enforcers: words,
        section,
      });
    } else if (token.type === 'fence') {
      blocks.push({ ...codeOf(token), ...label });
    }
  });
  return { path, title, frontmatter: env.frontmatter, requirements, blocks };
}

function codeOf(token: Token & { src?: [string, string] }): Omit<CodeBlock, 'verdict' | 'rules'> {
  return {
    line: (token.map?.[0] ?? 0) + 1,
    language: /^\w*/.exec(token.info.trim())?.[0] ?? '',
    name: /\[(.+)\]/.exec(token.info)?.[1],
    code: token.content,
    included: token.src && { path: token.src[0], region: token.src[1] },
  };
}
