import { perFile } from '../../syntax/per-file.js';
import { cachedReader } from '../files/cache.js';
import { foldersAboveLinted } from '../files/folders.js';
import { childOf } from '../files/paths.js';
import { settingsOf } from '../settings.js';

const readDependencies = cachedReader((text) => {
  const { dependencies, devDependencies } = JSON.parse(text) as Record<string, object | undefined>;
  return Object.keys({ ...dependencies, ...devDependencies });
});

/** The packages named by each package.json above the linted file. */
export const dependenciesOf = perFile((context): ReadonlySet<string> => {
  const folders = settingsOf(context).discover ? foldersAboveLinted(context) : [];
  const names = folders.flatMap((folder) => {
    try {
      return folder.has('package.json')
        ? readDependencies(childOf(folder.path, 'package.json'))
        : [];
    } catch {
      return [];
    }
  });
  return new Set(names);
});
