import { readTextFile, type Docs } from '../collect.js';
import { perFile, type TextFile } from '../formats/text-file.js';
import { explicitIdsOf, hasAnchor, headingIdsOf } from '../markdown/anchors.js';
import { withIncludes } from '../markdown/includes.js';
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

/** Reads any file that a page may include, inside the docs folder or not. */
export function readIncluded(docs: Docs, path: string): TextFile | undefined {
  try {
    return docs.pages.get(path) ?? readTextFile(docs.root, path);
  } catch {
    return undefined;
  }
}

const rendered = perFile((page, docs: Docs) =>
  docs.flavor === 'vitepress' ? withIncludes(page, (path) => readIncluded(docs, path)) : page,
);

function renderedPage(docs: Docs, { kind, path }: Target): TextFile | undefined {
  const page = kind === 'page' && !docs.unreadable.has(path) ? docs.pages.get(path) : undefined;
  return page && rendered(page, docs);
}
