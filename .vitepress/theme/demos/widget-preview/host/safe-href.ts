const BASE = 'https://example.com';

/** The address if it is relative or on the web, and nothing if it is `javascript:` or the like. */
export function safeHref(href: string | undefined): string | undefined {
  if (href === undefined || !URL.canParse(href, BASE)) return undefined;
  return ['http:', 'https:'].includes(new URL(href, BASE).protocol) ? href : undefined;
}
