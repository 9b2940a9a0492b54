import type { DefaultTheme } from 'vitepress';

export interface PageLink {
  readonly text: string;
  readonly link: string;
  /** The title of the sidebar group that the page is in. */
  readonly section: string;
}

const MIN_LIKENESS = 0.4;

/** Up to five pages of the sidebar whose address or title is like the path that was asked for. */
export function similarPages(
  path: string,
  sidebar: readonly DefaultTheme.SidebarItem[],
): PageLink[] {
  return sidebar
    .flatMap((group) => pagesUnder(group, group.text ?? ''))
    .map((page) => {
      const name = Math.max(
        likeness(nameOf(path), nameOf(page.link)),
        likeness(nameOf(path), page.text),
      );
      // The name counts most, since a page keeps it when it moves to another folder.
      return { page, score: 0.8 * name + 0.2 * likeness(path, page.link) };
    })
    .filter(({ score }) => score >= MIN_LIKENESS)
    .sort((a, b) => b.score - a.score)
    .slice(0, 5)
    .map(({ page }) => page);
}

function pagesUnder(
  { text = '', link, items = [] }: DefaultTheme.SidebarItem,
  section: string,
): PageLink[] {
  const own = link ? [{ text: fromHtml(text), link, section: fromHtml(section) }] : [];
  return [...own, ...items.flatMap((item) => pagesUnder(item, section))];
}

function fromHtml(label: string): string {
  return label.replaceAll('&lt;', '<').replaceAll('&amp;', '&');
}

function nameOf(path: string): string {
  return path
    .replace(/\.(?:html|md)$/, '')
    .replace(/\/(?:index)?$/, '')
    .replace(/.*\//, '');
}

/** From 0 to 1: the share of pairs of neighbouring letters that the two have in common. */
function likeness(a: string, b: string): number {
  const [ours, theirs] = [pairsIn(a), pairsIn(b)];
  const shared = [...ours].filter((pair) => theirs.has(pair));
  return (2 * shared.length) / (ours.size + theirs.size || 1);
}

function pairsIn(text: string): Set<string> {
  const letters = text.toLowerCase().replace(/[^a-z\d]/g, '');
  return new Set(Array.from(letters.slice(1), (_, index) => letters.slice(index, index + 2)));
}
