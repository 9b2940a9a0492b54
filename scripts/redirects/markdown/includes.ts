import { frontMatterOf } from '../formats/front-matter.js';
import type { TextFile } from '../formats/text-file.js';
import { MAX_FILE_BYTES } from '../limits.js';
import { INCLUDE, referencedPath } from './vitepress-files.js';

/** Tiny files that each include the next twice must reach the limit quickly too. */
const MIN_INCLUDE_COST = 1000;

type Read = (path: string) => TextFile | undefined;

/** A page as VitePress renders it, with the text of the files that it includes. */
export function withIncludes(page: TextFile, read: Read): TextFile {
  let length = 0;

  const expand = (text: string, trail: string[]): string =>
    text.replace(INCLUDE, (comment, reference: string, ...selection: (string | undefined)[]) => {
      const path = referencedPath(trail.at(-1) ?? '', reference);
      const file = trail.includes(path) ? undefined : read(path);
      if (!file) return comment;
      length += Math.max(file.text.length, MIN_INCLUDE_COST);
      if (length > MAX_FILE_BYTES) {
        throw new Error(`its includes come to more than ${MAX_FILE_BYTES / 1e6} MB`);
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
