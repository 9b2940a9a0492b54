import container from 'markdown-it-container';
import type { MarkdownEnv, MarkdownRenderer } from 'vitepress';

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
  const define = (
    name: string,
    wrap: (words: string[], env: MarkdownEnv) => [string, string],
  ): void => {
    container(md as never, name, {
      render(tokens: Token[], index: number, _options: unknown, env: MarkdownEnv) {
        const opening = `container_${name}_open`;
        const open = tokens.findLast(({ type }, at) => at <= index && type === opening) as Token;
        const [before, after] = wrap(argumentsOf(open), env);
        return `${open === tokens[index] ? before : after}\n`;
      },
    });
  };

  define('incorrect', () => verdict('incorrect', 'Incorrect'));
  define('correct', () => verdict('correct', 'Correct'));
  define('requirement', (words, env) => {
    if (words.length === 0) {
      throw new Error(`${env.relativePath}: write rule names or "review" after "::: requirement".`);
    }
    // Written as Markdown, so that the links get the base and a misspelt rule is a dead link.
    const badges = words
      .filter((word) => word !== 'review')
      .map((rule) => md.renderInline(`[${rule}](/rules/${rule}.md){.rule-badge}`, env));
    const footer = [
      ...(badges.length > 0 ? ['<span>Enforced by</span>', ...badges] : []),
      ...(words.includes('review') ? ['<span class="review-badge">Left to review</span>'] : []),
    ];
    return ['<div class="requirement">', `<p class="enforcement">${footer.join(' ')}</p></div>`];
  });
}

function verdict(name: string, label: string): [string, string] {
  return [`<div class="verdict ${name}"><p class="verdict-label">${label}</p>`, '</div>'];
}
