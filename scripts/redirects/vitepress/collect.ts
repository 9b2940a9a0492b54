import { isLive, outcomeOf } from '../addresses/follow.js';
import type { Target } from '../addresses/resolve.js';
import { percentEncode } from '../addresses/url.js';
import { formatFinding } from '../cli/report.js';
import { unpainted } from '../cli/terminal.js';
import { collect } from '../collect.js';
import { toFindings, type Code, type Problem } from '../findings.js';
import { LEDGER } from '../formats/ledger.js';
import { validateRedirects } from '../validate.js';
import { rewritten } from './rewrites.js';
import { routeKey } from './route-key.js';
import type { SiteConfig } from './site.js';

/** A redirect as the site serves it. */
export interface Route {
  kind: 'stub' | 'entry';
  /** The path of the old page, after `rewrites`. */
  page: string;
  /** The URL at the end of any chain: absolute, or from the root of the host. */
  to: string;
  /** Whether that is a page of the site, which the router can show without a reload. */
  isPage: boolean;
}

export interface Routes {
  /** By the `routeKey` of the old page. */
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
  const docs = collect(site.srcDir, { flavor: 'vitepress', exclude: site.userConfig.srcExclude });
  const problems = validateRedirects(docs).filter(isFatal);
  const byKey = new Map<string, Route>();

  for (const redirect of docs.redirects.values()) {
    const outcome = outcomeOf(docs, redirect);
    if (!isLive(outcome)) continue;
    if (outcome.kind === 'file') {
      const message = `${outcome.path} is not part of the site. Point at a page, or at a file in public/.`;
      problems.push({
        file: redirect.file,
        offset: redirect.range[0],
        code: 'missing-target',
        message,
      });
      continue;
    }
    const page = rewritten(site, redirect.from, redirect.kind === 'stub');
    byKey.set(routeKey(encodePath(page)), {
      kind: redirect.kind,
      page,
      to: urlOf(site, outcome),
      isPage: outcome.kind === 'page',
    });
  }
  // With `rewrites`, a page can move on disk and keep its address, which must not be redirected.
  for (const path of docs.pages.keys()) {
    if (!docs.redirects.has(path)) byKey.delete(routeKey(encodePath(rewritten(site, path))));
  }

  const findings = toFindings(problems, docs.root, process.cwd());
  return { byKey, errors: findings.map((finding) => formatFinding(finding, unpainted)) };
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
