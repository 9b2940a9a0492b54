/** One key for all the ways to write the path of a page: `a/b`, `/a/b.html`, `a/b.md`. */
export function routeKey(path: string, anchor?: string): string {
  const page = decode(path)
    .replace(/^\/*/, '/')
    .replace(/\.(?:html|md)$/, '')
    .replace(/\/index$/, '/');
  // A name may hold a `#`, but no line break.
  return (anchor === undefined ? page : `${page}\n${anchor}`).normalize();
}

/** The redirect for an address: that of its anchor, or else that of its page. */
export function lookUp<Value>(
  redirects: ReadonlyMap<string, Value>,
  base: string,
  pathname: string,
  hash = '',
): Value | undefined {
  if (!pathname.startsWith(base)) return undefined;
  const path = pathname.slice(base.length);
  return redirects.get(routeKey(path, decode(hash.slice(1)))) ?? redirects.get(routeKey(path));
}

function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    // A stray `%` stands for itself.
    return text;
  }
}
