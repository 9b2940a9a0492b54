import { posix } from 'node:path';
import { foldersUpFrom, type Disk } from '../files/disk.js';
import { pathFrom } from '../files/paths.js';

/** The major version of VitePress that a project has installed, or else asks for. */
export function vitepressMajor(disk: Disk, project: string): number {
  const folders = foldersUpFrom(project).map((folder) => pathFrom(disk.root, folder));
  const find = (name: string, pattern: RegExp): string | undefined => {
    for (const folder of folders) {
      const path = posix.join(folder, name);
      const found = disk.kindOf(path) === 'file' ? pattern.exec(textOf(disk, path)) : null;
      if (found) return found[1];
    }
    return undefined;
  };

  const asked = find(
    'package.json',
    /"vitepress"\s*:\s*"((?:[\^~>=v]*\d|next|catalog:|npm:)[^"]*)"/,
  );
  const version = asked?.startsWith('catalog:')
    ? find('pnpm-workspace.yaml', /^ +["']?vitepress["']?:(.*)/m)
    : asked;
  const installed = find('node_modules/vitepress/package.json', /"version"\s*:\s*"(\d+)/);
  return Number(installed ?? /\d+/.exec(version ?? '')?.[0] ?? (version?.includes('next') ? 2 : 1));
}

function textOf(disk: Disk, path: string): string {
  try {
    return disk.read(path).text;
  } catch {
    return '';
  }
}
