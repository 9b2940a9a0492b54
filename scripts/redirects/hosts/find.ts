import { posix, resolve } from 'node:path';
import { causeOf } from '../../../eslint-plugin/common/errors.js';
import type { TextFile } from '../../../eslint-plugin/common/text-file.js';
import { foldersUpFrom, type Disk } from '../files/disk.js';
import { isOutside, isWithin, pathFrom } from '../files/paths.js';
import type { Fault } from '../formats/redirect.js';
import type { Site } from '../site/site.js';
import { readNetlifyToml, readRedirectsFile } from './netlify.js';
import type { HostRule, RuleFile } from './rule.js';
import { readVercelJson } from './vercel.js';

export interface Host {
  /** In the order in which they are tried. */
  rules: HostRule[];
  /** The files whose rules are all about this site, so that a target that it lacks is missing. */
  ownFiles: Set<TextFile>;
  faults: Fault[];
  unreadable: Map<string, string>;
}

const READERS: Record<string, (file: TextFile) => RuleFile> = {
  _redirects: readRedirectsFile,
  'netlify.toml': readNetlifyToml,
  'vercel.json': readVercelJson,
};
const OTHER_APP = /^index\.html$|^(?:next|nuxt|astro|svelte|remix|docusaurus|gatsby)[.-]config\./;

function noHost(): Host {
  return { rules: [], ownFiles: new Set(), faults: [], unreadable: new Map() };
}

/** Reads the redirect files in the docs folder and above it. */
export function findHost(disk: Disk, site: Site | undefined): Host {
  const host = noHost();
  for (const path of candidates(disk, site)) {
    if (disk.kindOf(path) !== 'file') continue;
    try {
      const file = disk.read(path);
      const { rules = [], faults = [], publishes } = READERS[posix.basename(path)]?.(file) ?? {};
      host.rules = host.rules.concat(rules);
      if (!isOwn(disk, site, path, publishes)) continue;
      host.ownFiles.add(file);
      host.faults = [
        ...host.faults,
        ...faults.map((fault) => ({ file, ...fault })),
        ...misread(rules),
      ];
    } catch (error) {
      if (isOwn(disk, site, path, undefined)) host.unreadable.set(path, describe(error));
    }
  }
  return host;
}

function misread(rules: readonly HostRule[]): Fault[] {
  const message =
    'The file is not UTF-8, so this rule may match another address than it should. Save it as UTF-8.';
  return rules
    .filter(({ file, from }) => file.encoding === 'latin1' && /\P{ASCII}/u.test(from))
    .map(({ file, range }) => ({ file, offset: range[0], message }));
}

function candidates(disk: Disk, site: Site | undefined): Set<string> {
  const above = foldersUpFrom(disk.root).map((folder) => pathFrom(disk.root, folder));
  // With no repository to bound it, the search ends one folder above the project.
  const top = posix.join(site?.project ?? '.', '..');
  const folders = disk.repository ? above : above.filter(({ length }) => length <= top.length);
  const published = site ? [site.publicDir] : ['public', 'static', '../public', '../static'];
  return new Set([
    ...[...published, ...folders].map((folder) => posix.join(folder, '_redirects')),
    ...['netlify.toml', 'vercel.json'].flatMap((name) =>
      [...folders, ...(site ? [site.publicDir] : [])].map((folder) => posix.join(folder, name)),
    ),
  ]);
}

/** A file above the site may configure another app of the repository, or a larger site. */
function isOwn(disk: Disk, site: Site | undefined, path: string, publishes?: string): boolean {
  if (!site) return !isOutside(path);
  const fromProject = (inner: string): string =>
    pathFrom(resolve(disk.root, site.project), resolve(disk.root, inner));
  if (isWithin(site.publicDir, path) || !isOutside(path)) return true;

  const folder = posix.dirname(path);
  if (publishes !== undefined) {
    const published = fromProject(posix.join(folder, publishes));
    return !isOutside(published) || published === fromProject(site.outDir ?? '.');
  }
  const isBesideApp = [...disk.namesIn(folder)].some((name) => OTHER_APP.test(name));
  return !isOutside(fromProject(path)) || !isBesideApp;
}

function describe(error: unknown): string {
  const { lineNumber } = error as { lineNumber?: number };
  const cause = causeOf(error).replace(/\s+/g, ' ').replace(/\.$/, '');
  return lineNumber === undefined ? cause : `${cause} on line ${lineNumber}`;
}
