import { cached } from '../../syntax/collections.js';
import { perFile } from '../../syntax/per-file.js';
import type { FileContext } from '../../syntax/types.js';
import { readIfPossible } from '../files/cache.js';
import { childOf, lintedPathOf, pathFrom } from '../files/paths.js';
import { treeAt } from '../files/tree.js';
import { isTestPath } from '../ownership/marks.js';
import type { Server } from './server.js';

const searches = perFile(() => new Map<string, string[]>());

/** The texts of the application's other Ruby files that have this word. It reads them all, so ask seldom. */
export function mentionsInApplication(
  context: FileContext,
  { root }: Server,
  word: string,
): string[] {
  return cached(searches(context), word, () =>
    ['app', 'lib', 'config']
      .flatMap((folder) => treeAt(context, childOf(root, folder)).files)
      .filter(
        (path) =>
          path.endsWith('.rb') &&
          path !== lintedPathOf(context) &&
          !isTestPath(pathFrom(root, path)),
      )
      .flatMap((path) => {
        const text = readIfPossible(path);
        return text?.includes(word) ? text : [];
      }),
  );
}

/** The version of graphql-ruby that the application has locked. */
export function gemVersionOf({ root }: Server): string | undefined {
  return /^ {4}graphql \(([\d.]+)/m.exec(readIfPossible(childOf(root, 'Gemfile.lock')) ?? '')?.[1];
}
