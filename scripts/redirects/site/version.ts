import { posix } from 'node:path';
import { foldersUpFrom, type Disk } from '../files/disk.js';
import { pathFrom } from '../files/paths.js';

interface Manifest {
  version?: string;
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
}

/**
 * Whether a project has installed, or else asks for, VitePress 2 or later. A version with no
 * number, such as `next` or `workspace:*`, is taken to be one, since that reports less.
 */
export function usesVitePress2(disk: Disk, project: string): boolean {
  const folders = foldersUpFrom(project).map((folder) => pathFrom(disk.root, folder));
  const nearest = (name: string, pick: (text: string) => unknown): string | undefined => {
    for (const path of folders.map((folder) => posix.join(folder, name))) {
      try {
        const found = disk.kindOf(path) === 'file' && pick(disk.read(path).text);
        if (typeof found === 'string') return found;
      } catch {
        // A manifest that cannot be read says nothing.
      }
    }
    return undefined;
  };
  const manifest = (text: string): Manifest => JSON.parse(text);

  let version =
    nearest('node_modules/vitepress/package.json', (text) => manifest(text).version) ??
    nearest('package.json', (text) => {
      const { dependencies, devDependencies } = manifest(text);
      return devDependencies?.vitepress ?? dependencies?.vitepress;
    });
  if (version?.startsWith('catalog:')) {
    const entry = /^ +["']?vitepress["']?:(.*)/m;
    version = nearest('pnpm-workspace.yaml', (text) => entry.exec(text)?.[1]) ?? version;
  }
  return version !== undefined && Number(/\d+/.exec(version)?.[0] ?? 2) >= 2;
}
