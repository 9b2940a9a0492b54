import type { Route } from './collect.js';
import { lookUp, routeKey } from './route-key.js';

type RouteGuard = (href: string) => unknown;

type Destination = Pick<Route, 'to' | 'isPage' | 'anchor'>;

export interface Router {
  route: { component: unknown };
  /** Only version 2 has options. */
  go(href: string, options?: { initialLoad: boolean }): Promise<void>;
  onBeforeRouteChange?: RouteGuard;
}

/** Runs in the browser: sends VitePress's router on from old addresses, before they enter history. */
export function followRedirects(
  router: Router,
  base: string,
  redirects: ReadonlyMap<string, Destination>,
): void {
  /** Whether the address is an old one. */
  const leaves = async (href: string): Promise<boolean> => {
    const from = new URL(href, location.href);
    const destination = lookUp(redirects, base, from.pathname, from.hash);
    if (!destination) return false;
    const to = urlOf(from, destination);
    if (isSameAddress(from, to)) return false;
    await leave(router, from, to, destination.isPage);
    return true;
  };
  const guard =
    (own: RouteGuard | undefined): RouteGuard =>
    async (href) =>
      (await leaves(href)) ? false : own?.(href);

  // The router has room for one guard, and a theme may set its own at any time.
  let current = guard(router.onBeforeRouteChange);
  Object.defineProperty(router, 'onBeforeRouteChange', {
    get: () => current,
    set: (own: RouteGuard | undefined) => (current = guard(own)),
  });
  // A jump within a page passes no guard.
  addEventListener('hashchange', () => void leaves(location.href));
}

function urlOf(from: URL, { to, anchor }: Destination): URL {
  const url = new URL(to, from);
  if (from.search) url.search += (url.search ? '&' : '') + from.search.slice(1);
  if (from.hash && anchor === undefined) url.hash = from.hash;
  return url;
}

function isSamePage(a: URL | Location, b: URL): boolean {
  return a.origin === b.origin && routeKey(a.pathname) === routeKey(b.pathname);
}

function isSameAddress(a: URL | Location, b: URL): boolean {
  return isSamePage(a, b) && a.hash === b.hash;
}

async function leave(router: Router, from: URL, to: URL, isPage: boolean): Promise<void> {
  if (!isSameAddress(location, from)) return isPage ? router.go(to.href) : location.assign(to.href);
  // The browser is at the old address already: the app has started there, or jumped to an anchor.
  if (!isSamePage(from, to)) return location.replace(to.href);
  history.replaceState(history.state, '', to.href);
  await router.go(to.href, { initialLoad: !router.route.component });
}
