import type { TextFile } from '../../../eslint-plugin/common/text-file.js';
import { isLinked, type Change } from '../files/write.js';
import { applyEdits, type Edit } from '../formats/text-file.js';

/** Something that a command could not do for the user, and that they should know of. */
export interface Note {
  file: TextFile;
  offset: number;
  message: string;
}

export interface Plan {
  changes: Change[];
  notes: Note[];
}

/** Gathers the edits to each file, which several parts of a command may make. */
export class Draft {
  readonly notes: Note[] = [];
  readonly #files = new Map<string, { file: TextFile; edits: Map<number, Edit> }>();

  edit(file: TextFile, edit: Edit): void {
    if (file.text.slice(...edit.range) === edit.text) return;
    const entry = this.#files.get(file.path) ?? { file, edits: new Map<number, Edit>() };
    this.#files.set(file.path, entry);
    entry.edits.set(edit.range[0], edit);
  }

  note(note: Note): void {
    this.notes.push(note);
  }

  /** A file with its edits made. The caller writes it, and it is left out of the changes. */
  take(file: TextFile): TextFile {
    const edits = this.#files.get(file.path)?.edits.values() ?? [];
    this.#files.delete(file.path);
    return applyEdits(file, [...edits]);
  }

  toPlan(root: string): Plan {
    const changes: Change[] = [];
    for (const { file } of [...this.#files.values()]) {
      const [path, after] = [file.path, this.take(file)];
      if (!isLinked(root, path)) changes.push({ path, before: file, after });
      else
        this.note({
          file,
          offset: 0,
          message: 'Its links were left as they are: it is behind a symbolic link.',
        });
    }
    return { changes, notes: this.notes };
  }
}
