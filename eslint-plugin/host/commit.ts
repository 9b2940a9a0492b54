import { execFileSync } from 'node:child_process';
import { causeOf, Refusal } from '../common/errors.js';
import type { FileSystem } from '../common/file-system.js';
import { listedFiles } from './listed-files.js';
import { folderOf, resolvePath } from './paths.js';
import { workingTree } from './working-tree.js';

/** The files of a commit, at the paths that they would have in the working tree. */
export interface Commit extends FileSystem {
  /** The id of a file's content. */
  idOf(path: string): string | undefined;
  /** What git has recorded as renamed since, oldest first, with paths from the folder. */
  renames(): [from: string, to: string][];
}

const REGULAR_FILE = /^100\d+ blob (\w+)\t/;

export function openCommit(folder: string, ref: string): Commit {
  const git = (args: string[], input?: string): Buffer => {
    // A partial clone would otherwise fetch what it lacks.
    const env = { ...process.env, GIT_NO_LAZY_FETCH: '1' };
    return execFileSync('git', args, {
      cwd: folder,
      env,
      input,
      stdio: 'pipe',
      maxBuffer: Infinity,
    });
  };
  const [prefix, listing] = listTree(git, ref);
  const top = resolvePath(folder, '../'.repeat(prefix.split('/').length - 1));
  const ids = new Map<string, string>();
  // The commit holds no content for a symbolic link or a submodule.
  const foreign = new Set<string>();
  for (const line of listing) {
    const path = resolvePath(top, line.slice(line.indexOf('\t') + 1));
    const id = REGULAR_FILE.exec(line)?.[1];
    if (id) ids.set(path, id);
    else foreign.add(path);
  }
  const isForeign = (path: string): boolean =>
    foreign.has(path) || (foreign.size > 0 && folderOf(path) !== path && isForeign(folderOf(path)));

  const blobs = new Map<string, Buffer>();
  const idOf = (path: string): string | undefined => ids.get(resolvePath(path));
  const prefetch = (paths: readonly string[]): void => {
    const wanted = paths.flatMap((path) => idOf(path) ?? []).filter((id) => !blobs.has(id));
    if (wanted.length > 0) readBlobs(git, wanted, blobs);
  };
  // `.git` shows where the repository ends.
  const stored = listedFiles([...ids.keys(), ...foreign, resolvePath(top, '.git')], (path) => {
    prefetch([path]);
    const bytes = blobs.get(idOf(path) ?? '');
    if (!bytes) throw new Error(`this clone lacks its content at ${ref}`);
    return bytes;
  });
  const holderOf = (path: string): FileSystem =>
    isForeign(resolvePath(path)) ? workingTree : stored;

  return {
    entryAt: (path) => holderOf(path).entryAt(path),
    list: (path) => holderOf(path).list(path),
    glob: stored.glob,
    read: (path) => holderOf(path).read(path),
    resolvePackage: workingTree.resolvePackage,
    prefetch,
    idOf,
    renames: () => [
      ...renamesIn(git, ['log', '--reverse', '--format='], `${ref}..HEAD`),
      ...renamesIn(git, ['diff', '--cached'], 'HEAD'),
    ],
  };
}

type Git = (args: string[], input?: string) => Buffer;

/** The path of the working directory in the repository, and a line for each file of the tree. */
function listTree(git: Git, ref: string): [prefix: string, listing: string[]] {
  try {
    const verify = ['--verify', '--end-of-options', `${ref}^{tree}`];
    const [prefix = '', tree = ''] = String(git(['rev-parse', '--show-prefix', ...verify])).split(
      '\n',
    );
    const listing = String(git(['ls-tree', '-r', '-z', '--full-tree', tree]));
    return [prefix, listing.split('\0').filter(Boolean)];
  } catch (error) {
    const cause = String((error as { stderr?: Buffer }).stderr ?? causeOf(error)).trim();
    throw new Refusal(
      `Cannot read the git ref "${ref}" (${cause}). In a shallow clone, fetch it first.`,
    );
  }
}

function readBlobs(git: Git, ids: readonly string[], blobs: Map<string, Buffer>): void {
  let output: Buffer;
  try {
    output = git(['cat-file', '--batch'], `${ids.join('\n')}\n`);
  } catch {
    // Each file that is then missing is reported when it is read.
    return;
  }
  for (let position = 0; position < output.length;) {
    const start = output.indexOf('\n', position) + 1 || output.length;
    const [id = '', , size] = output.toString('latin1', position, start - 1).split(' ');
    position = size === undefined ? start : start + Number(size) + 1;
    if (size !== undefined) blobs.set(id, output.subarray(start, position - 1));
  }
}

function renamesIn(git: Git, command: string[], range: string): [string, string][] {
  try {
    const options = ['--relative', '--find-renames', '--diff-filter=R', '--name-status', '-z'];
    const output = String(git([...command, ...options, '--end-of-options', range, '--', '.']));
    return Array.from(output.matchAll(/R\d+\0([^\0]+)\0([^\0]+)\0/g), ([, from = '', to = '']) => [
      from,
      to,
    ]);
  } catch {
    // A shallow or partial clone may lack the commits between. Comparing contents still works.
    return [];
  }
}
