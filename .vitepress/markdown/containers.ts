import container from 'markdown-it-container';
import type { MarkdownEnv, MarkdownRenderer } from 'vitepress';
import { groupBy } from '../../eslint-plugin/common/collections.js';
import { enforcersAmong, REVIEW } from '../../scripts/docs/enforcers.js';

interface Token {
  readonly type: string;
  readonly info: string;
}

/** The words after a container's name, as in `::: requirement rule-a rule-b`. */
export function argumentsOf({ info }: Token): string[] {
  return info
    .trim()
    .split(/[\s,]+/)
    .slice(1);
}

/** Adds the `incorrect`, `correct` and `requirement` containers. */
export function containers(md: MarkdownRenderer): void {
  for (const name of ['incorrect', 'correct', 'requirement']) container(md as never, name);

  const { rules } = md.renderer;
  rules.container_incorrect_open = (tokens, index) =>
    argumentsOf(tokens[index] as Token).includes('review')
      ? verdict('incorrect review', 'Incorrect, and no rule reports it')
      : verdict('incorrect', 'Incorrect');
  rules.container_correct_open = () => verdict('correct', 'Correct');
  rules.container_requirement_open = () => '<div class="requirement">\n';
  rules.container_requirement_close = (tokens, index, _options, env: MarkdownEnv) => {
    const open = tokens.findLast(
      ({ type }, at) => at < index && type === 'container_requirement_open',
    );
    return `<p class="enforcement">${badges(md, argumentsOf(open as Token), env)}</p></div>\n`;
  };
}

function verdict(name: string, label: string): string {
  return `<div class="verdict ${name}"><p class="verdict-label">${label}</p>\n`;
}

function badges(md: MarkdownRenderer, words: readonly string[], env: MarkdownEnv): string {
  if (words.length === 0) {
    throw new Error(`${env.relativePath}: write rule names or "review" after "::: requirement".`);
  }
  // Written as Markdown, so that the links get the base and a misspelt rule is a dead link.
  const byPreset = groupBy(enforcersAmong(words), ({ preset = 'no preset' }) => preset);
  const links = Array.from(byPreset, ([preset, enforcers]) => {
    const rules = enforcers.map(({ rule }) => `[${rule}](/rules/${rule}.md){.rule-badge}`);
    const where = `[${preset}](/reference/configuration.md#presets)`;
    return `${md.renderInline(rules.join(' '), env)} <span class="preset-note">in the preset ${md.renderInline(where, env)}</span>`;
  });
  return [
    ...(links.length > 0 ? ['<span>Enforced by</span>', links.join(' <span>and by</span> ')] : []),
    ...(words.includes(REVIEW) ? ['<span class="review-badge">Left to review</span>'] : []),
  ].join(' ');
}
