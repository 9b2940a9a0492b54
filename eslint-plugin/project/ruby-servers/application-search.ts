import { cached } from '../../common/collections.js';
import { childOf, pathFrom } from '../../files/paths.js';
import { readIfPossible } from '../../files/read.js';
import { treeAt } from '../../files/tree.js';
import { perFile } from '../../syntax/per-file.js';
import type { FileContext } from '../../syntax/types.js';
import { lintedPathOf } from '../linted-file.js';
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
      .flatMap((folder) => treeAt(context.project, childOf(root, folder)).files)
      .filter(
        (path) =>
          path.endsWith('.rb') &&
          path !== lintedPathOf(context) &&
          !isTestPath(pathFrom(root, path)),
      )
      .flatMap((path) => {
        const text = readIfPossible(context.project, path);
        return text?.includes(word) ? text : [];
      }),
  );
}

/** The version of graphql-ruby that the application has locked. */
export function gemVersionOf({ project, root }: Server): string | undefined {
  return /^ {4}graphql \(([\d.]+)/m.exec(
    readIfPossible(project, childOf(root, 'Gemfile.lock')) ?? '',
  )?.[1];
}
