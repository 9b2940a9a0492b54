/** One key for all the ways to write the path of a page: `a/b`, `/a/b.html`, `a/b.md`. */
export function routeKey(path: string): string {
  let decoded = path;
  try {
    decoded = decodeURIComponent(path);
  } catch {
    // A stray `%` stands for itself.
  }
  return decoded
    .normalize()
    .replace(/^\/*/, '/')
    .replace(/\.(?:html|md)$/, '')
    .replace(/\/index$/, '/');
}
