/* Makes sense of the paths on the command line. */
import { existsSync, readFileSync } from 'node:fs';
import { join, posix, resolve } from 'node:path';
import { Refusal } from '../../../eslint-plugin/common/errors.js';
import { workingTree } from '../../../eslint-plugin/host/working-tree.js';
import type { Move } from '../commands/moves.js';
import type { Docs } from '../docs.js';
import { kindAt } from '../files/disk.js';
import { isOutside, pathFrom } from '../files/paths.js';
import { readStub } from '../formats/stub.js';
import { newFile } from '../formats/text-file.js';
import { locate, type Location } from '../site/locate.js';
import type { Request } from './arguments.js';

const MARKDOWN = /\.(?:mdx?|markdown)$/i;

export function locateDocs(cwd: string, folder: string | undefined, { flavor }: Request): Location {
  const location = locate(cwd, folder);
  return flavor === undefined ? location : { ...location, isVitePress: flavor === 'vitepress' };
}

/** The Markdown files that the globs of `--also` name. A folder stands for those in it. */
export function filesOf(globs: readonly string[], cwd: string): string[] {
  return globs.flatMap((glob) => {
    const path = resolve(cwd, glob);
    const kind = kindAt(path);
    const files = (
      kind === 'file'
        ? [path]
        : kind === 'folder'
          ? workingTree.glob(path, ['**']).map((file) => join(path, file))
          : workingTree.glob(cwd, [glob]).map((file) => resolve(cwd, file))
    ).filter((file) => MARKDOWN.test(file));
    if (files.length === 0)
      throw new Refusal(`--also "${glob}" matches no Markdown file in ${cwd}.`);
    return files.sort();
  });
}

/**
 * Parts the operands of `move` from the docs folder. In `move a b c`, c is the docs folder unless
 * b is something to move into it.
 */
export function splitFolder(
  cwd: string,
  operands: readonly string[],
): [string[], string | undefined] {
  const [first = '', second = '', last = ''] = [operands[0], ...operands.slice(-2)];
  const folder = resolve(cwd, last);
  if (operands.length < 3 || !isFolder(folder)) {
    const isTypo =
      operands.length === 3 && !existsSync(resolve(cwd, second)) && existsSync(resolve(cwd, first));
    return isTypo && !/[\\/]$/.test(last)
      ? [operands.slice(0, -1), last]
      : [[...operands], undefined];
  }
  const page = first.replace(/(?<=\.mdx?)#.*/, '');
  const holdsFirst = existsSync(resolve(cwd, page))
    ? !isOutside(pathFrom(folder, resolve(cwd, page)))
    : existsSync(resolve(folder, page)) || !existsSync(resolve(cwd, second));
  const isNamed = holdsFirst && !isLiveFile(resolve(cwd, second));
  return isNamed ? [operands.slice(0, -1), last] : [[...operands], undefined];
}

function isLiveFile(path: string): boolean {
  if (kindAt(path) !== 'file') return false;
  return !MARKDOWN.test(path) || !readStub(newFile(path, readFileSync(path, 'utf8')), []);
}

/**
 * Turns operands into paths from the docs folder. They start from the working directory, as in
 * `mv`, unless the first is found only from the docs folder.
 */
export function pathReader(cwd: string, root: string, first: string): (operand: string) => string {
  const base = !existsSync(resolve(cwd, first)) && existsSync(resolve(root, first)) ? root : cwd;
  return (operand) => {
    const path = pathFrom(root, resolve(base, operand)) || '.';
    if (!isOutside(path)) return path;
    throw new Refusal(`${operand} is outside the docs folder, ${root}.`);
  };
}

/** As in `mv`, what is moved into a folder keeps its name. */
export function movesOf(
  docs: Docs,
  cwd: string,
  sources: readonly string[],
  destination: string,
): Move[] {
  const inDocs = pathReader(cwd, docs.root, sources[0] ?? '');
  const [paths, to] = [sources.map(inDocs), inDocs(destination)];
  const kind = docs.disk.kindOf(to);
  if (paths.length > 1 && kind !== 'folder' && (kind === 'file' || MARKDOWN.test(to))) {
    throw new Refusal(
      `${destination} is not a folder. To move several things, name a folder last.`,
    );
  }

  return paths.map((from) => {
    const isInto =
      paths.length > 1 ||
      (docs.disk.kindOf(from) === 'folder'
        ? kind === 'folder' && !holdsOnlyStubs(docs, to)
        : kind === 'folder' || /[\\/]$/.test(destination));
    return [from, isInto ? posix.join(to, posix.basename(from)) : to];
  });
}

/** Such a folder is what an earlier move left behind, and is not there for the user. */
function holdsOnlyStubs(docs: Docs, folder: string): boolean {
  const files = workingTree.glob(join(docs.root, folder), ['**']);
  return (
    folder !== '.' &&
    files.length > 0 &&
    files.every((file) => docs.redirects.has(`${folder}/${file}`))
  );
}

function isFolder(path: string): boolean {
  return kindAt(path) === 'folder';
}
