import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { causeOf, Refusal } from '../../../eslint-plugin/common/errors.js';
import type { TextFile } from '../../../eslint-plugin/common/text-file.js';
import { encode } from '../formats/text-file.js';
import { isOutside, pathFrom } from './paths.js';

/** A file that is moved without being read as text, such as an image. */
export interface BinaryFile {
  path: string;
  bytes: Buffer;
}

type Content = TextFile | BinaryFile;

/** A file to create (no `before`), to replace, or to delete (no `after`). */
export interface Change {
  path: string;
  before: Content | undefined;
  after: Content | undefined;
  /** The file whose permissions a new one takes. */
  movedFrom?: string;
}

/** Whether a path is reached through a symbolic link, and so may lie anywhere. */
export function isLinked(root: string, path: string): boolean {
  let existing = join(root, path);
  while (!exists(existing)) existing = dirname(existing);
  if (existing === root) return false;
  if (fs.lstatSync(existing).isSymbolicLink()) return true;
  return relative(fs.realpathSync(root), fs.realpathSync(existing)) !== relative(root, existing);
}

/** Refuses changes that would add or delete files outside the docs folder, or overwrite what was not read. */
export function verify(root: string, changes: readonly Change[]): void {
  for (const { path, before, after } of changes) {
    const file = join(root, path);
    if (isOutside(pathFrom(root, file)) && !(before && after)) {
      throw new Refusal(`${path} is outside the docs folder.`);
    }
    if (isLinked(root, path)) {
      throw new Refusal(`${path} is behind a symbolic link, which may leave the docs folder.`);
    }
    if (!before && exists(file)) throw new Refusal(`${path} already exists.`);
    if (before && !(exists(file) && fs.readFileSync(file).equals(bytesOf(before)))) {
      throw new Refusal(`${path} changed while the command ran. Run it again.`);
    }
  }
}

/**
 * Makes all of the changes or none. New texts are written in full beside their files and then
 * renamed into place in the order given, so even a killed process leaves no file half written.
 */
export function write(root: string, changes: readonly Change[]): void {
  verify(root, changes);
  const undoSteps: (() => void)[] = [];
  let current = '';
  try {
    const staged = changes.map((change) => {
      current = change.path;
      const mode = modeOf(join(root, change.movedFrom ?? change.path));
      return { change, mode, draft: change.after && stage(root, change.after, mode, undoSteps) };
    });
    for (const { change, mode, draft } of staged) {
      current = change.path;
      const { before } = change;
      const file = join(root, change.path);
      if (draft) fs.renameSync(draft, file);
      else fs.unlinkSync(file);
      undoSteps.push(() =>
        before ? fs.renameSync(stage(root, before, mode, []), file) : fs.rmSync(file),
      );
    }
  } catch (error) {
    throw new Refusal(`Cannot write ${current}: ${causeOf(error)}. ${undo(undoSteps)}`);
  }
  for (const { path, after } of changes) if (!after) removeEmptyFolders(root, dirname(path));
}

/** Writes a file's text under a temporary name in its folder, and returns that name. */
function stage(
  root: string,
  content: Content,
  mode: number | undefined,
  undoSteps: (() => void)[],
): string {
  const file = join(root, content.path);
  const newFolder = fs.mkdirSync(dirname(file), { recursive: true });
  if (newFolder) undoSteps.push(() => fs.rmSync(newFolder, { recursive: true }));

  const draft = join(dirname(file), `.redirects-${randomUUID()}.tmp`);
  undoSteps.push(() => fs.rmSync(draft, { force: true }));
  fs.writeFileSync(draft, bytesOf(content), { flag: 'wx' });
  if (mode !== undefined) fs.chmodSync(draft, mode);
  return draft;
}

function bytesOf(content: Content): Buffer {
  return 'bytes' in content ? content.bytes : encode(content);
}

function modeOf(file: string): number | undefined {
  return exists(file) ? fs.statSync(file).mode : undefined;
}

/** Stops at a step that fails: the steps before it may hold the only copy of a page. */
function undo(steps: readonly (() => void)[]): string {
  try {
    for (const step of steps.toReversed()) step();
    return 'Nothing was changed.';
  } catch (error) {
    return `Some changes could not be undone (${causeOf(error)}), but no page was lost.`;
  }
}

function removeEmptyFolders(root: string, folder: string): void {
  try {
    for (let path = folder; path !== '.'; path = dirname(path)) fs.rmdirSync(join(root, path));
  } catch {
    // The folder holds other files.
  }
}

/** True for a dangling symbolic link too. */
function exists(file: string): boolean {
  try {
    fs.lstatSync(file);
    return true;
  } catch {
    return false;
  }
}
