import type { TextFile } from '../../../eslint-plugin/common/text-file.js';
import { frontMatterOf } from '../formats/front-matter.js';
import { applyEdits } from '../formats/text-file.js';
import { MAX_FILE_BYTES } from '../limits.js';
import { includesIn, referencedPath, type Reference } from './file-references.js';

/** Tiny files that each include the next twice must reach the limit quickly too. */
const MIN_INCLUDE_COST = 1000;

type Read = (path: string) => TextFile | undefined;

/** A page as VitePress renders it, with the text of the files that it includes. */
export function withIncludes(page: TextFile, read: Read): TextFile {
  let length = 0;

  const expand = (text: string, trail: string[]): string => {
    const edits = includesIn(text).flatMap((reference) => {
      const path = referencedPath(trail.at(-1) ?? '', reference.path);
      const file = trail.includes(path) ? undefined : read(path);
      if (!file) return [];
      length += Math.max(file.text.length, MIN_INCLUDE_COST);
      if (length > MAX_FILE_BYTES) {
        throw new Error(`its includes come to more than ${MAX_FILE_BYTES / 1e6} MB`);
      }
      const included = expand(selectFrom(file.text, reference), [...trail, path]);
      return [{ range: reference.whole, text: included }];
    });
    return applyEdits({ ...page, text }, edits).text;
  };

  return { ...page, text: expand(page.text, [page.path]) };
}

function selectFrom(text: string, { region, lines: selection }: Reference): string {
  if (region === undefined && selection === undefined) {
    return text.slice(frontMatterOf(text)?.bodyStart);
  }
  const [first, last] = selection?.split(',') ?? [];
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
