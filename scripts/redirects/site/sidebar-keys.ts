export function withSlash(path: string): string {
  return path.startsWith('/') ? path : `/${path}`;
}

/** The key of the sidebar that VitePress shows on a page: the deepest that starts its path. */
export function sidebarKeyFor(keys: readonly string[], page: string): string | undefined {
  return keys
    .toSorted((a, b) => b.split('/').length - a.split('/').length)
    .find((key) => withSlash(page).startsWith(withSlash(key)));
}
