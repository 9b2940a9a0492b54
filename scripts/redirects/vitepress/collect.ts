import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { formatFinding } from '../../../eslint-plugin/reporting/findings.js';
import { unpainted } from '../../../eslint-plugin/reporting/terminal.js';
import { isLive, outcomeOf } from '../addresses/follow.js';
import type { Target } from '../addresses/target.js';
import { percentEncode } from '../addresses/url.js';
import { checkRedirects } from '../checks/redirects.js';
import { collect } from '../collect.js';
import type { Docs } from '../docs.js';
import { pathFrom } from '../files/paths.js';
import { toFindings, type Code, type Problem } from '../findings.js';
import { LEDGER } from '../formats/ledger.js';
import { excluderOf } from '../site/read-site.js';
import { defaultSite, type Site } from '../site/site.js';
import type { SiteConfig } from './config.js';
import { rewritten } from './rewrites.js';
import { routeKey } from './route-key.js';

/** A redirect as the site serves it. */
export interface Route {
  kind: 'stub' | 'entry';
  /** The path of the old page, after `rewrites`. */
  page: string;
  /** The old anchor, where only that is redirected. */
  anchor?: string;
  /** The URL at the end of any chain: absolute, or from the root of the host. */
  to: string;
  /** Whether that is a page of the site, which the router can show without a reload. */
  isPage: boolean;
}

export interface Routes {
  docs: Docs;
  /** By the `routeKey` of the old page and anchor. */
  byKey: Map<string, Route>;
  /** A line for each redirect that cannot be served. */
  errors: string[];
}

/** A missing anchor is not here: the visitor still reaches the page, and sites can change slugs. */
const FATAL: Code[] = ['invalid-stub', 'missing-target', 'loop'];

function isFatal({ code, file }: Problem): boolean {
  return FATAL.includes(code) || (code === 'unreadable-file' && file.path === LEDGER);
}

export function collectRoutes(site: SiteConfig): Routes {
  const location = { root: site.srcDir, isVitePress: true, project: site.root };
  const docs = collect(location, { site: settingsOf(site) });
  const problems = checkRedirects(docs).filter(isFatal);
  const byKey = new Map<string, Route>();

  for (const redirect of docs.redirects.values()) {
    const { kind, from, anchor, file, range } = redirect;
    const report = (code: Code, message: string): void =>
      void problems.push({ file, offset: range[0], code, message });
    const outcome = outcomeOf(docs, redirect);
    if (!isLive(outcome)) continue;
    if (outcome.kind === 'file') {
      report(
        'missing-target',
        `${outcome.path} is not part of the site. Point at a page, or at a file in public/.`,
      );
      continue;
    }
    const page = rewritten(site, from, docs.pages.has(from));
    const route = { kind, page, anchor, to: urlOf(site, outcome), isPage: outcome.kind === 'page' };
    if (isOwnAddress(site, route))
      report('loop', `${route.to} is this page's own address. Point at another.`);
    else byKey.set(routeKey(encodePath(page), anchor), route);
  }
  // With `rewrites`, a page can move on disk and keep its address, which must not be redirected.
  for (const path of docs.addresses.values()) {
    if (!docs.redirects.has(path)) byKey.delete(routeKey(encodePath(rewritten(site, path))));
  }

  const findings = toFindings(problems, docs.root, process.cwd());
  return { docs, byKey, errors: findings.map((finding) => formatFinding(finding, unpainted)) };
}

/** The config has been run, so nothing needs to be read from its text. */
function settingsOf(site: SiteConfig): Site {
  const { srcExclude = [], rewrites, markdown, vite } = site.userConfig;
  const publicDir = resolve(site.srcDir, vite?.publicDir || 'public');
  return {
    ...defaultSite(),
    project: pathFrom(site.srcDir, site.root) || '.',
    publicDir: pathFrom(site.srcDir, publicDir),
    bases: [site.site.base],
    hasCustomSlugs: markdown?.anchor?.slugify !== undefined,
    routeOf: rewrites && ((page) => rewritten(site, page, existsSync(join(site.srcDir, page)))),
    isExcluded: excluderOf(srcExclude),
  };
}

/** A full URL can name the site itself. */
function isOwnAddress({ sitemap, site }: SiteConfig, { page, anchor, to }: Route): boolean {
  if (!sitemap || anchor !== undefined || !URL.canParse(to) || !URL.canParse(sitemap.hostname))
    return false;
  const { origin, pathname } = new URL(to);
  return (
    origin === new URL(sitemap.hostname).origin &&
    routeKey(pathname) === routeKey(site.base + encodePath(page))
  );
}

/** Leaves only characters that mean nothing in a URL or in a `_redirects` rule. */
export function encodePath(path: string): string {
  return percentEncode(path, /[^\w./~-]+/g);
}

function urlOf(site: SiteConfig, { kind, path, query, hash }: Target): string {
  if (kind === 'external') return new URL(path + query + hash).href;
  const served = (kind === 'page' ? rewritten(site, path) : path)
    .replace(/(^|\/)index\.md$/, '$1')
    .replace(/\.md$/, site.cleanUrls ? '' : '.html');
  return site.site.base + encodePath(served) + percentEncode(query + hash, /[^!-~]+|["<>`]/g);
}
