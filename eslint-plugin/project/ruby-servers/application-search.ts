import { cached } from '../../common/collections.js';
import { childOf, pathFrom } from '../../files/paths.js';
import { readIfPossible } from '../../files/read.js';
import { treeAt } from '../../files/tree.js';
import { perFile } from '../../syntax/per-file.js';
import type { FileContext } from '../../syntax/types.js';
import { lintedPathOf } from '../linted-file.js';
import { isTestPath } from '../ownership/marks.js';
import { lintedRubyOf } from './index.js';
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

/** Whether the application has locked a version of graphql-ruby before this one. Nothing without a lock. */
export function isGemOlderThan(context: FileContext, version: string): boolean | undefined {
  const server = lintedRubyOf(context)?.server;
  const lock = server && readIfPossible(server.project, childOf(server.root, 'Gemfile.lock'));
  const locked = /^ {4}graphql \(([\d.]+)/m.exec(lock ?? '')?.[1];
  return locked === undefined ? locked : locked.localeCompare(version, 'en', { numeric: true }) < 0;
}
