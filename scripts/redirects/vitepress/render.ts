import { percentEncode } from '../addresses/url.js';
import { escapeHtml } from '../markdown/html.js';
import { encodePath, type Route } from './collect.js';

/**
 * The page at an old address. `hostname` makes its canonical link absolute, and `anchors` may send
 * some of its headings elsewhere.
 */
export function renderPage(to: string, hostname?: string, anchors: readonly Route[] = []): string {
  const canonical = (hostname ? new URL(to, hostname).href : to).replace(/#.*/, '');
  // The script is first, since the refresh would drop the visitor's query and hash.
  return `<!DOCTYPE html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width,initial-scale=1">
    <meta name="color-scheme" content="light dark">
    <meta name="robots" content="noindex">
    <title>This page has moved</title>
    <link rel="canonical" href="${escapeHtml(canonical)}">
    <script>${renderScript(to, anchors)}</script>
    <meta http-equiv="refresh" content="0; url=${escapeHtml(to)}">
  </head>
  <body>
    <main>
      <h1>This page has moved</h1>
      <p>It is now at <a href="${escapeHtml(to)}">${escapeHtml(to)}</a>.</p>
    </main>
  </body>
</html>
`;
}

/**
 * The page at `care.html`, where `care/index.html` is a live page. Some hosts, and `vitepress
 * preview`, answer `/care/` with this file, so it is that page too, and redirects only elsewhere.
 */
export function renderTwin(livePage: string, to: string, anchors: readonly Route[]): string {
  const script = `<script>if (!location.pathname.endsWith('/')) ${renderScript(to, anchors)}</script>`;
  const notice = `<noscript><p>This page has moved to <a href="${escapeHtml(to)}">${escapeHtml(to)}</a>.</p></noscript>`;
  return livePage
    .replace(/<meta charset[^>]*>|<\/head>/, (tag) =>
      tag === '</head>' ? script + tag : tag + script,
    )
    .replace('</body>', () => `${notice}</body>`);
}

/** A host may answer the target's own address with this page. Stopping cancels the refresh. */
function renderScript(to: string, routes: readonly Route[]): string {
  const anchors = routes.flatMap(({ anchor, to }) =>
    anchor === undefined ? [] : [[new URL(`#${anchor}`, 'http://localhost').hash, to]],
  );
  return `{
      const moved = new Map(${toScriptLiteral(anchors)}).get(location.hash);
      const to = new URL(moved ?? ${toScriptLiteral(to)}, location.href);
      if (location.search) to.search += (to.search ? '&' : '') + location.search.slice(1);
      if (location.hash && !moved) to.hash = location.hash;
      if (to.origin + to.pathname !== location.origin + location.pathname) location.replace(to.href);
      else addEventListener('load', () => setTimeout(stop));
    }`;
}

/** The rules of a `_redirects` file, for each address with and without `.html`. */
export function renderRules(routes: Iterable<Route>, base: string): string {
  const all = [...routes];
  // A host never sees an anchor, so a page that sends its headings apart must be loaded.
  const withAnchors = new Set(all.map(({ page, anchor }) => anchor !== undefined && page));
  return all
    .filter(({ page }) => !withAnchors.has(page))
    .flatMap(({ page, to }) => {
      const path = base + encodePath(page.replace(/\.md$/, ''));
      const addresses = [path.replace(/\/index$/, '/'), `${path}.html`];
      // Hosts match a rule with or without its closing slash, so such a pair would loop.
      return addresses
        .filter((address) => withoutSlash(address) !== withoutSlash(to.replace(/[?#].*/, '')))
        .map((address) => `${address} ${toRuleField(to)} 301\n`);
    })
    .join('');
}

/** The theme that stands in for the site's own, and adds the redirects to its router. */
export function renderTheme(routes: ReadonlyMap<string, Route>, client: string): string {
  const table = Array.from(routes, ([key, { to, isPage, anchor }]) => [
    key,
    { to, isPage, anchor },
  ]);
  return `import Theme from '@theme/index';
import { followRedirects } from ${toScriptLiteral(client)};

const redirects = new Map(${toScriptLiteral(table)});

export default {
  extends: Theme,
  enhanceApp({ router, siteData }) {
    if (!import.meta.env.SSR) followRedirects(router, siteData.value.base, redirects);
  },
};
`;
}

function toScriptLiteral(value: unknown): string {
  return JSON.stringify(value).replaceAll('<', '\\u003c');
}

/** White space would end the field, `*` is a splat, and `:name` is a placeholder. */
function toRuleField(url: string): string {
  const origin = /^https?:\/\/[^/]*/.exec(url)?.[0] ?? '';
  return origin + percentEncode(url.slice(origin.length), /[\s*]|:(?=[a-z])/gi);
}

function withoutSlash(path: string): string {
  return path.replace(/\/$/, '');
}
