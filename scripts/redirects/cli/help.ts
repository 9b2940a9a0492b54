export const HELP = `Keeps every address of a folder of Markdown pages alive.

Usage
  guiderail-redirects check [dir]                Report broken redirects and links to them
  guiderail-redirects move <old>... <new> [dir]  Move pages, repoint links, and leave stubs
  guiderail-redirects prune [dir]                Replace expired stubs with entries in redirects.json

  [dir] is the docs folder. By default it is the source folder of the VitePress site, else docs
  or doc if there is one, else the working directory.
  <old> is a page, a folder, another file, or a heading as page.md#anchor.
  <new> is a path, or an http(s) URL.

Options of check
  --links                   Also report dead internal links and anchors
  --since <git ref>         Also report pages removed since then without a redirect
  --new-only                With --since, leave out the findings that were there at that ref
  --ignore <glob>           Leave out findings in these pages, and links to these paths
  --fix                     Shorten chains and repoint links to redirects. With --since, also
                            leave stubs for the pages that were renamed
  --format <name>           text (default), json, github (annotations) or gitlab (Code Quality)
  --max-warnings <number>   Fail when there are more warnings than this

Options of move and prune
  --dry-run                 List the changes, and make none

Options of every command
  --also <glob>             Include Markdown files outside the docs folder, such as README.md
  --today <YYYY-MM-DD>      The date to use in place of today's
  --slugs github|vitepress  Whose anchors and link syntax to expect (default: vitepress if the
                            docs folder belongs to a VitePress site, else github)
  -h, --help                Print this text
  -v, --version             Print the version

  --ignore and --also may be repeated. Quote their globs, or the shell expands them.

Exit codes
  0  No errors
  1  Errors were found, or too many warnings
  2  The command was misused or refused, and nothing was changed
`;
