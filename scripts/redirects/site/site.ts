import type { TextFile } from '../../../eslint-plugin/common/text-file.js';
import type { Text } from '../../../eslint-plugin/config-evaluator/values.js';
import { noMenus, type Menus } from './menus.js';

/** What a VitePress config says about addresses. Paths start from the docs folder. */
export interface Site {
  /** The folder that holds `.vitepress`. */
  project: string;
  publicDir: string;
  outDir: string | undefined;
  /** Each value that `base` may have, the longest first. */
  bases: string[];
  /** Version 2 turns the anchor of a Markdown link into a slug. */
  slugifiesAnchors: boolean;
  hasCustomSlugs: boolean;
  /** The path of a page after `rewrites`, or undefined where that cannot be known. */
  routeOf: ((page: string) => string | undefined) | undefined;
  srcExclude: Text[];
  isExcluded(page: string): boolean;
  /** Whether `ignoreDeadLinks` names a URL, or true if it is set to true. */
  ignoresLink: ((url: string) => boolean) | true;
  /** The keys of `locales`, each of which is a folder. */
  locales: string[];
  menus: Menus;
  /** The config, and the files that its settings come from. */
  files: Map<string, TextFile>;
  /** The cause, for each of those that cannot be read. */
  unreadable: Map<string, string>;
}

export function defaultSite(): Site {
  return {
    project: '.',
    publicDir: 'public',
    outDir: undefined,
    bases: ['/'],
    slugifiesAnchors: false,
    hasCustomSlugs: false,
    routeOf: undefined,
    srcExclude: [],
    isExcluded: () => false,
    ignoresLink: () => false,
    locales: [],
    menus: noMenus(),
    files: new Map(),
    unreadable: new Map(),
  };
}
