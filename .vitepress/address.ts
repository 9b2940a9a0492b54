/** Where the site is published. */
export interface SiteAddress {
  /** The path that the site is served under, with a slash at each end. */
  readonly base: string;
  /** The address of the home page, with a closing slash. */
  readonly url: string;
}

const PLACEHOLDER_URL = 'https://example.com/';

/** Reads `SITE_URL`, whose path is also the base unless `SITE_BASE` gives another. */
export function siteAddress(env: Record<string, string | undefined>): SiteAddress {
  const given = env.SITE_URL || PLACEHOLDER_URL;
  const url = URL.canParse(given) ? new URL(given) : undefined;
  if (!url || !/^https?:$/.test(url.protocol) || url.search || url.hash) {
    throw new Error(
      `SITE_URL is "${given}". Give an http or https address with no query or hash, such as https://example.com/handbook/.`,
    );
  }
  const path = env.SITE_BASE || url.pathname;
  const segments = path.split('/').filter(Boolean);
  if (!segments.every((segment) => /^(?!\.+$)[\w.~-]+$/.test(segment))) {
    const name = env.SITE_BASE ? 'SITE_BASE' : 'The path of SITE_URL';
    throw new Error(
      `${name} is "${path}". Give a path of letters, digits, "-", "_", "." and "~", such as /handbook/.`,
    );
  }
  const base = ['', ...segments, ''].join('/');
  return { base, url: url.origin + base };
}
