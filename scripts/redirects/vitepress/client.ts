import type { Route } from './collect.js';
import { routeKey } from './route-key.js';

type RouteGuard = (href: string) => unknown;

type Destination = Pick<Route, 'to' | 'isPage'>;

export interface Router {
  go(href: string): Promise<void>;
  onBeforeRouteChange?: RouteGuard;
}

/** Runs in the browser: sends VitePress's router on from old addresses, before they enter history. */
export function followRedirects(
  router: Router,
  base: string,
  redirects: ReadonlyMap<string, Destination>,
): void {
  const guard =
    (own: RouteGuard | undefined): RouteGuard =>
    async (href) => {
      const from = new URL(href, location.href);
      const destination = lookUp(redirects, base, from.pathname);
      if (!destination) return own?.(href);
      await leave(router, from, destination);
      return false;
    };

  // The router has room for one guard, and a theme may set its own at any time.
  let current = guard(router.onBeforeRouteChange);
  Object.defineProperty(router, 'onBeforeRouteChange', {
    get: () => current,
    set: (own: RouteGuard | undefined) => (current = guard(own)),
  });
}

export function lookUp<Value>(
  redirects: ReadonlyMap<string, Value>,
  base: string,
  pathname: string,
): Value | undefined {
  return pathname.startsWith(base)
    ? redirects.get(routeKey(pathname.slice(base.length)))
    : undefined;
}

async function leave(router: Router, from: URL, { to, isPage }: Destination): Promise<void> {
  const url = new URL(to, from);
  if (from.search) url.search += (url.search ? '&' : '') + from.search.slice(1);
  if (from.hash) url.hash = from.hash;

  // A host that answers every address with the app starts it at the old one.
  if (routeKey(from.pathname) === routeKey(location.pathname)) location.replace(url.href);
  else if (isPage) await router.go(url.href);
  else location.assign(url.href);
}
