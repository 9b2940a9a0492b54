import { perFile } from '../../syntax/per-file.js';
import { dataIn, readConfig } from '../configs/read-data.js';
import { foldersAboveLinted } from '../files/folders.js';
import { childOf } from '../files/paths.js';
import { settingsOf } from '../settings.js';

/** The packages named by each package.json above the linted file. */
export const dependenciesOf = perFile((context): ReadonlySet<string> => {
  const folders = settingsOf(context).discover ? foldersAboveLinted(context) : [];
  const names = folders.flatMap((folder) => {
    if (!folder.has('package.json')) return [];
    const { data } = readConfig(context, childOf(folder.path, 'package.json'));
    return Object.keys({ ...dataIn(data.dependencies), ...dataIn(data.devDependencies) });
  });
  return new Set(names);
});
