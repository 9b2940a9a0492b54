import { join } from 'node:path';
import { splitUrl } from '../addresses/url.js';
import { globMatcher } from '../files/globs.js';
import { pathFrom } from '../files/paths.js';
import type { Problem } from '../findings.js';

export interface Ignored {
  hasPage(path: string): boolean;
  hasProblem(problem: Problem): boolean;
}

/** A glob may name a URL as it is written, or a path from the docs folder or the working one. */
export function ignoring(globs: readonly string[], root: string, cwd: string): Ignored {
  const fits = globMatcher(
    globs.flatMap((glob) => {
      const pattern = glob.replace(/(?<=.)\/$/, '');
      return pattern.endsWith('*') || pattern === '' ? [pattern] : [pattern, `${pattern}/**`];
    }),
  );
  const spellingsOf = (path: string): string[] => [
    path,
    `/${path}`,
    pathFrom(cwd, join(root, path)),
  ];
  const hasPage = (path: string): boolean => globs.length > 0 && spellingsOf(path).some(fits);

  return {
    hasPage,
    hasProblem({ file, url, target }) {
      if (hasPage(file.path)) return true;
      if (globs.length === 0 || url === undefined || !target) return false;
      const paths = spellingsOf(target.path);
      return [url, splitUrl(url).path, ...paths, ...paths.map((path) => path + target.hash)].some(
        fits,
      );
    },
  };
}
