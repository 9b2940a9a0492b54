import type { Docs } from '../collect.js';
import type { TextFile } from '../formats/text-file.js';
import { explicitIdsOf, hasAnchor, headingIdsOf } from '../markdown/anchors.js';

import type { Target } from './resolve.js';
import { percentDecode } from './url.js';

export function anchorOf({ hash }: Target): string {
  return percentDecode(hash.slice(1));
}

/** Whether the target is a page that is known not to have the target's anchor. */
export function lacksAnchor(docs: Docs, target: Target): boolean {
  const page = target.hash ? renderedPage(docs, target) : undefined;
  return page !== undefined && !hasAnchor(page, docs.flavor, anchorOf(target));
}

export function anchorsAt(docs: Docs, target: Target): string[] {
  const page = renderedPage(docs, target);
  return page ? [...headingIdsOf(page, docs.flavor), ...explicitIdsOf(page, docs.flavor)] : [];
}

function renderedPage(docs: Docs, { kind, path }: Target): TextFile | undefined {
  if (kind !== 'page' || docs.unreadable.has(path)) return undefined;
  return docs.expanded.get(path) ?? docs.pages.get(path);
}
