import type { Folder } from '../../files/folders.js';
import { childOf } from '../../files/paths.js';
import type { Project } from '../../files/project.js';
import { perFile } from '../../syntax/per-file.js';
import { dataIn, readConfig } from '../configs/read-data.js';
import { foldersAboveLinted } from '../linted-file.js';
import { settingsOf } from '../settings.js';

/** The packages named by each package.json above the linted file. */
export const dependenciesOf = perFile((context) =>
  dependenciesIn(context.project, settingsOf(context).discover ? foldersAboveLinted(context) : []),
);

export function dependenciesIn(project: Project, folders: readonly Folder[]): ReadonlySet<string> {
  const names = folders.flatMap((folder) => {
    if (!folder.has('package.json')) return [];
    const { data } = readConfig(project, childOf(folder.path, 'package.json'));
    return Object.keys({ ...dataIn(data.dependencies), ...dataIn(data.devDependencies) });
  });
  return new Set(names);
}
