import type { MarkdownEnv, MarkdownRenderer } from 'vitepress';

/** Shows the front matter's `versions` under the page's title. */
export function versions(md: MarkdownRenderer): void {
  md.renderer.rules.heading_close = (tokens, index, options, env: MarkdownEnv, self) => {
    const html = self.renderToken(tokens, index, options);
    const text = tokens[index]?.tag === 'h1' && env.frontmatter?.versions;
    if (!text) return html;
    return `${html}<p class="versions" v-pre>Holds for ${md.utils.escapeHtml(String(text))}</p>\n`;
  };
}
