/** Whose Markdown the pages are written in. */
export type Flavor = 'github' | 'vitepress';

/** MDX has links and anchors as GitHub does, in a syntax of its own. */
export type Dialect = Flavor | 'mdx';

export function dialectOf(path: string, flavor: Flavor): Dialect {
  return path.endsWith('.mdx') ? 'mdx' : flavor;
}

const LINE_START = String.raw`^([ \t>]*(?:(?:[-*+]|\d+[.)]) +)?)`;
const CONTAINER_OR_SNIPPET = new RegExp(`${LINE_START}(:{3,}|<<<)`, 'gm');
const TAG_ALONE = new RegExp(
  String.raw`${LINE_START}(<\/?[a-z](?:"[^"\n]{0,999}"|'[^'\n]{0,999}'|[^"'<>\n]|\n(?![ \t]*\r?\n)){0,999}>)(?=[ \t]*$)`,
  'gim',
);
const OPEN_COMPONENT = new RegExp(
  String.raw`${LINE_START}(<(?:[A-Z]|[a-z\d]+-)[\w.-]*)(?=\s[^>\n]*$|$)`,
  'gm',
);
const CLOSED_COMPONENT = /^<(?:[A-Z]|[a-z\d]+-).*\/>$/;
const RAW_TEXT_TAG = /^<\/?(?:script|style|pre|textarea)[\s>]/;

/** Text of the same length, with the syntax that remark lacks spelled as CommonMark. */
export function asCommonMark(text: string, dialect: Dialect): string {
  const markdown = text
    .replace(/\r(?!\n)/g, '\n')
    // A footnote holds its text as a list item does.
    .replace(/^\[\^[^\]\s]+\]:/gm, (label) => '-   '.padEnd(label.length, 'x'));
  if (dialect === 'github') return markdown;
  if (dialect === 'mdx') {
    return endBlocksAt((tag) => !RAW_TEXT_TAG.test(tag), withoutMdxComments(markdown));
  }
  return (
    endBlocksAt((tag) => CLOSED_COMPONENT.test(tag), markdown)
      // A component whose tag runs on to the next line starts a block, as a `<p>` does.
      .replace(
        OPEN_COMPONENT,
        (_, prefix: string, name: string) => prefix + '<p'.padEnd(name.length),
      )
      // Like a heading, a container's marker or a snippet is a block of one line.
      .replace(
        CONTAINER_OR_SNIPPET,
        (_, prefix: string, marker: string) => prefix + '#'.padEnd(marker.length),
      )
  );
}

/** A tag alone on a line would swallow the lines after it. As `<?...?>`, it ends with its line. */
function endBlocksAt(isWanted: (tag: string) => boolean, markdown: string): string {
  return markdown.replace(TAG_ALONE, (line, prefix: string, tag: string) =>
    isWanted(tag) ? `${prefix}${'<'.padEnd(tag.length - 1, '?')}>` : line,
  );
}

/** A comment that holds only `#name` sets a heading's id in Docusaurus. */
function withoutMdxComments(markdown: string): string {
  return markdown.replace(
    /(?<![`'"])\{\/\*((?:(?!\{\/\*)[^])*?)\*\/\}/g,
    (comment, inside: string) =>
      /^#[\w-]+$/.test(inside.trim())
        ? `{${inside.trim()}}`.padEnd(comment.length)
        : comment.replace(/[^\r\n]/g, ' '),
  );
}
