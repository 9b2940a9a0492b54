import { resolve } from 'node:path';
import type { FileSystem } from '../../../eslint-plugin/common/file-system.js';
import { createModules, type Modules } from '../../../eslint-plugin/config-evaluator/modules.js';
import {
  Callable,
  Fields,
  isTruthy,
  itemsOf,
  memberOf,
  optionsOf,
  plainText,
  stringOf,
  Text,
  textsOf,
  Unknown,
  type Value,
} from '../../../eslint-plugin/config-evaluator/values.js';
import { createDisk, type Disk } from '../files/disk.js';
import { globMatcher } from '../files/globs.js';
import { pathFrom } from '../files/paths.js';
import { readMenus, type Menus } from './menus.js';
import { compileRewrites } from './rewrites.js';
import { defaultSite, type Site } from './site.js';
import { configFileIn, configIn } from './user-config.js';
import { usesVitePress2 } from './version.js';

/** The folder of a VitePress project's pages, or undefined where its config does not tell. */
export function srcDirOf(project: string, files?: FileSystem): string | undefined {
  const disk = createDisk(project, files);
  const path = configFileIn(disk, '.');
  const config = path === undefined ? undefined : configIn(createModules(disk), path);
  const srcDir = config && stringOf(memberOf(config, 'srcDir') ?? plainText('.'));
  return srcDir === undefined ? undefined : resolve(project, srcDir);
}

/** Reads the config of a project whose pages are at the root of `disk`. */
export function readSite(disk: Disk, project: string): Site {
  const inDocs = (folder: string, path: string): string =>
    pathFrom(disk.root, resolve(folder, path)) || '.';
  const modules = createModules(disk);
  const path = configFileIn(disk, inDocs(project, '.'));
  const config = path === undefined ? undefined : configIn(modules, path);
  const isVersion2 = usesVitePress2(disk, project);
  const site: Site = {
    ...defaultSite(),
    project: inDocs(project, '.'),
    slugifiesAnchors: isVersion2,
    files: modules.files,
    unreadable: modules.unreadable,
  };
  if (!config) return site;

  const setting = (...keys: string[]): Value => memberOf(config, ...keys);
  const srcExclude = textsOf(setting('srcExclude'));
  const isExcluded = excluderOf(srcExclude.map(({ value }) => value));
  const outDir = stringOf(setting('outDir'));
  const locales = setting('locales');
  const folderConfigs = isVersion2 ? configsOfFolders(disk, modules, isExcluded) : [];
  return {
    ...site,
    publicDir: inDocs(disk.root, stringOf(setting('vite', 'publicDir')) ?? 'public'),
    outDir: outDir && inDocs(project, outDir),
    bases: basesOf(setting('base')),
    hasCustomSlugs: setting('markdown', 'anchor', 'slugify') !== undefined,
    routeOf: cached(rewriterOf(setting('rewrites'))),
    srcExclude,
    isExcluded,
    ignoresLink: ignorerOf(setting('ignoreDeadLinks')),
    locales: locales instanceof Fields ? [...locales.fields.keys()] : [],
    menus: trusted(readMenus([config, ...folderConfigs]), modules),
  };
}

function basesOf(setting: Value): string[] {
  const bases = optionsOf(setting).map((option) => {
    const base = stringOf(option);
    return base?.startsWith('/') ? base.replace(/\/?$/, '/') : '/';
  });
  return [...new Set(bases)].sort((a, b) => b.length - a.length);
}

/** A glob that names a folder leaves out what is in it. */
export function excluderOf(globs: readonly string[]): Site['isExcluded'] {
  const patterns = globs.map((glob) => glob.replace(/^\.\//, '').replace(/\/$/, ''));
  return globMatcher(
    patterns.flatMap((glob) => (glob.endsWith('*') ? [glob] : [glob, `${glob}/**`])),
  );
}

/** In version 2, a `config.ts` among the pages holds the settings of its folder. */
function configsOfFolders(disk: Disk, modules: Modules, isExcluded: Site['isExcluded']): Fields[] {
  return disk.files
    .glob(disk.root, ['**/config.{js,mjs,ts,mts}'])
    .filter((path) => !isExcluded(path))
    .sort()
    .flatMap((path) => {
      const config = configIn(modules, path);
      // VitePress goes on without a file that it cannot load, and this may be a code sample.
      modules.unreadable.delete(path);
      return config ?? [];
    });
}

/** Code that assigns to `link` may change any link after it is written. */
function trusted(menus: Menus, { files }: Modules): Menus {
  const computed = [...files.values()].flatMap((file) => {
    const offset = file.text.search(/(?<!rules)\.link\s*\+?=(?!=)/);
    return offset < 0 ? [] : [{ file, offset }];
  });
  return computed.length > 0 ? { ...menus, links: [], computed } : menus;
}

function cached(routeOf: Site['routeOf']): Site['routeOf'] {
  const routes = new Map<string, string | undefined>();
  return (
    routeOf && ((page) => (routes.has(page) ? routes : routes.set(page, routeOf(page))).get(page))
  );
}

function rewriterOf(rewrites: Value): Site['routeOf'] {
  if (isTruthy(rewrites) === false) return undefined;
  if (rewrites instanceof Callable) {
    return (page) => {
      const route = rewrites.call([plainText(page)]);
      return isTruthy(route) === false ? page : stringOf(route);
    };
  }
  const rules = rewrites instanceof Fields ? [...rewrites.fields] : undefined;
  const texts = rules?.map(([from, to]) => [from, stringOf(to.value())]);
  if (!texts?.every((rule): rule is [string, string] => rule[1] !== undefined)) {
    return () => undefined;
  }
  let routeOf: (page: string) => string;
  return (page) => {
    try {
      return (routeOf ??= compileRewrites(texts))(page);
    } catch {
      // VitePress refuses such a pattern, and says why.
      return undefined;
    }
  };
}

function ignorerOf(setting: Value): Site['ignoresLink'] {
  if (setting === true) return true;
  const rules = itemsOf(setting);
  return (url) =>
    rules.some((rule) => {
      if (rule instanceof Text) return rule.value === url;
      if (rule instanceof RegExp) return url.search(rule) >= 0;
      if (!(rule instanceof Callable)) return false;
      return isTruthy(rule.call([plainText(url), new Unknown()])) !== false;
    });
}
