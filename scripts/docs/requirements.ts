import { posix } from 'node:path';
import { enforcerNamed, REVIEW } from './enforcers.js';
import { code, table } from './markdown.js';
import type { Page, Requirement } from './read-pages.js';

/** The guide pages: section by section, each in the order of the sidebar. */
export function guidesAmong(pages: readonly Page[]): Page[] {
  const orderOf = ({ frontmatter }: Page): number => Number(frontmatter.order);
  const folderOf = ({ path }: Page): string => posix.dirname(path);
  return pages
    .filter(({ path }) => path.startsWith('guides/'))
    .sort((a, b) => folderOf(a).localeCompare(folderOf(b), 'en') || orderOf(a) - orderOf(b));
}

/** A link to a page from one in `rules/` or `reference/`. */
export function linkTo({ path }: Page, anchor: string, text: string): string {
  return `[${text}](../${path}${anchor && `#${anchor}`})`;
}

/** Every requirement of the guides, with what enforces it. */
export function requirementTables(guides: readonly Page[]): string {
  const all = guides.flatMap(({ requirements }) => requirements);
  const enforced = all.filter(({ enforcers }) => enforcers.some((name) => name !== REVIEW)).length;
  const summary = `The guides make ${all.length} requirements. Rules check ${enforced} of them. The other ${all.length - enforced} have no rule.`;

  const sections = guides
    .filter(({ path }) => posix.basename(path) === 'index.md')
    .map((overview) => {
      const rows = guides
        .filter(({ path }) => posix.dirname(path) === posix.dirname(overview.path))
        .flatMap((page) => page.requirements.map((requirement) => rowOf(page, requirement)));
      return `## ${overview.title}\n\n${table(['Requirement', 'Guide', 'Enforced by'], rows)}`;
    });
  return [summary, ...sections].join('\n\n');
}

function rowOf(page: Page, { text, section, enforcers }: Requirement): string[] {
  const links = enforcers.map((word) => {
    const { rule, preset = '' } = enforcerNamed(word);
    return word === REVIEW ? 'Review' : `[${code(rule)}](../rules/${rule}.md) in ${code(preset)}`;
  });
  return [text, linkTo(page, section.anchor, page.title), links.join(', ')];
}
