export const HELP = `Keeps every address of a folder of Markdown pages alive.

Usage
  guiderail-redirects check [dir]             Report broken redirects and links to stubs
  guiderail-redirects move <old> <new> [dir]  Move a page, repoint links, and leave a stub
  guiderail-redirects prune [dir]             Replace expired stubs with entries in redirects.json

  [dir] is the docs folder. By default it is docs or doc if there is one, else the working directory.
  <new> is a path, or an http(s) URL.

Options of check
  --links                   Also report dead internal links and anchors
  --since <git ref>         Also report pages removed since then without a redirect
  --fix                     Shorten chains and repoint links to stubs
  --format text|json        How to print findings (default: text)
  --max-warnings <number>   Fail when there are more warnings than this

Options of move and prune
  --dry-run                 List the changes, and make none

Options of every command
  --today <YYYY-MM-DD>      The date to use in place of today's
  --slugs github|vitepress  Whose anchors and link syntax to expect (default: vitepress if a
                            .vitepress folder is in or beside the docs folder, else github)
  -h, --help                Print this text
  -v, --version             Print the version

Exit codes
  0  No errors
  1  Errors were found, or too many warnings
  2  The command was misused or refused, and nothing was changed
`;
