import { percentDecode, type UrlParts } from './url.js';

/** Where a URL leads. */
export interface Target extends UrlParts {
  /**
   * A `page` may be a stub or an entry of the ledger. A `served` address works on the site with no
   * file at its path. For an `external` target, `path` is the URL up to its query.
   */
  kind: 'page' | 'file' | 'served' | 'external' | 'missing';
}

export function pageAt(path: string, anchor?: string): Target {
  const hash = anchor === undefined ? '' : `#${anchor.replaceAll('%', '%25')}`;
  return { kind: 'page', path, query: '', hash };
}

export function anchorOf({ hash }: UrlParts): string {
  return percentDecode(hash.slice(1));
}

export function isSameTarget(a: Target, b: Target): boolean {
  const isSamePlace = a.path === b.path && (a.kind === 'served') === (b.kind === 'served');
  return isSamePlace && a.query === b.query && a.hash === b.hash;
}

/** Whether a path would be a page's, and not that of an image or a download. */
export function isPageLike(path: string): boolean {
  return !/\.(?!(?:mdx?|html)$)[a-z][a-z\d]{0,10}$/i.test(path);
}
