import { Refusal } from '../errors.js';
import { frontMatterOf } from '../formats/front-matter.js';
import type { TextFile } from '../formats/text-file.js';
import { MAX_FILE_BYTES } from '../limits.js';
import { INCLUDE, referencedPath } from './vitepress-files.js';

type Read = (path: string) => TextFile | undefined;

/** A page as VitePress renders it, with the text of the files that it includes. */
export function withIncludes(page: TextFile, read: Read): TextFile {
  if (!page.text.includes('@include:')) return page;
  let length = 0;

  const expand = (text: string, trail: string[]): string =>
    text.replace(INCLUDE, (comment, reference: string, ...selection: (string | undefined)[]) => {
      const path = referencedPath(trail.at(-1) ?? '', reference);
      const file = trail.includes(path) ? undefined : read(path);
      if (!file) return comment;
      length += file.text.length;
      if (length > MAX_FILE_BYTES) {
        throw new Refusal(`${page.path} includes more than ${MAX_FILE_BYTES / 1e6} MB of text.`);
      }
      return expand(selectFrom(file.text, selection), [...trail, path]);
    });

  return { ...page, text: expand(page.text, [page.path]) };
}

function selectFrom(text: string, [region, first, last]: (string | undefined)[]): string {
  if (region === undefined && first === undefined) {
    return text.slice(frontMatterOf(text)?.bodyStart);
  }
  const lines = text.split(/\r?\n/);
  return (region ? regionOf(lines, region) : lines)
    .slice(first ? Number(first) - 1 : 0, last ? Number(last) : undefined)
    .join('\n');
}

/** VitePress takes the whole file where a region is missing or not closed. */
function regionOf(lines: string[], name: string): string[] {
  const lineOf = (marker: string): number => {
    const pattern = new RegExp(`^<!-- #?${marker} ${name} -->$`);
    return lines.findIndex((line) => pattern.test(line.trim()));
  };
  const [start, end] = [lineOf('region'), lineOf('endregion')];
  return start >= 0 && end > start ? lines.slice(start + 1, end) : lines;
}

/** For each included file, the pages that include it, directly or through another. */
export function includersIn(pages: Iterable<TextFile>, read: Read): Map<string, Set<string>> {
  const includers = new Map<string, Set<string>>();
  for (const page of pages) {
    withIncludes(page, (path) => {
      includers.set(path, (includers.get(path) ?? new Set<string>()).add(page.path));
      return read(path);
    });
  }
  return includers;
}
