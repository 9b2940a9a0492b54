import { execFileSync } from 'node:child_process';
import { posix } from 'node:path';
import { causeOf, Refusal } from '../errors.js';
import { assertReadableSize, workingTree, type FileSystem } from '../files/file-system.js';
import { foldersOf, pathFrom } from '../files/paths.js';
import { globMatcher } from '../libraries.js';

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
  const inTree = (path: string): string => posix.join(prefix, pathFrom(folder, path), '.');

  const ids = new Map<string, string>();
  const folders = new Map<string, Set<string>>([['.', new Set()]]);
  // The commit holds no content for a symbolic link or a submodule.
  const foreign = new Set<string>();
  for (const line of listing) {
    const path = line.slice(line.indexOf('\t') + 1);
    const id = REGULAR_FILE.exec(line)?.[1];
    if (id) ids.set(path, id);
    else foreign.add(path);
    for (let child = path, isNew = true; isNew; child = posix.dirname(child)) {
      const parent = posix.dirname(child);
      isNew = !folders.has(parent);
      folders.set(parent, (folders.get(parent) ?? new Set<string>()).add(posix.basename(child)));
    }
  }
  const isForeign = (path: string): boolean =>
    foreign.size > 0 &&
    [inTree(path), ...foldersOf(inTree(path))].some((each) => foreign.has(each));

  const blobs = new Map<string, Buffer>();
  const prefetch = (paths: readonly string[]): void => {
    const wanted = paths
      .flatMap((path) => ids.get(inTree(path)) ?? [])
      .filter((id) => !blobs.has(id));
    if (wanted.length > 0) readBlobs(git, wanted, blobs);
  };

  return {
    idOf: (path) => ids.get(inTree(path)),
    kindOf(path) {
      if (isForeign(path)) return workingTree.kindOf(path);
      return ids.has(inTree(path)) ? 'file' : folders.has(inTree(path)) ? 'folder' : undefined;
    },
    namesIn: (path) =>
      isForeign(path) ? workingTree.namesIn(path) : [...(folders.get(inTree(path)) ?? [])],
    glob(root, patterns) {
      const [start, fits] = [inTree(root) === '.' ? '' : `${inTree(root)}/`, globMatcher(patterns)];
      return [...ids.keys(), ...foreign]
        .filter((path) => path.startsWith(start))
        .map((path) => path.slice(start.length))
        .filter((path) => !/(?:^|\/)(?:\.|node_modules\/)/.test(path) && fits(path));
    },
    prefetch,
    read(path) {
      if (isForeign(path)) return workingTree.read(path);
      prefetch([path]);
      const bytes = blobs.get(ids.get(inTree(path)) ?? '');
      if (!bytes) throw new Error(`this clone lacks its content at ${ref}`);
      assertReadableSize(bytes.length);
      return bytes;
    },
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
