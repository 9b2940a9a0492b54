import type { TextFile } from '../../../eslint-plugin/common/text-file.js';
import { flavorOf, type Docs } from '../docs.js';
import { explicitIdsOf, hasAnchor, headingIdsOf } from '../markdown/anchors.js';
import { anchorOf, type Target } from './target.js';

/** On GitHub, `?plain=1` shows a page's source, whose anchors are lines. */
const PLAIN_VIEW = /[?&]plain=1(?:&|$)/;
const LINES = /^L\d+(?:C\d+)?(?:-L\d+(?:C\d+)?)?$/;

/** Whether the target is known not to have the target's anchor. */
export function lacksAnchor(
  docs: Docs,
  target: Target,
  flavor = flavorOf(docs, target.path),
): boolean {
  if (target.hash.length <= 1) return false;
  if (target.kind === 'file') return isBareFolder(docs, target.path);
  const page = renderedPage(docs, target);
  if (!page || (flavor === 'vitepress' && docs.site?.hasCustomSlugs)) return false;

  const isLine =
    flavor === 'github' && PLAIN_VIEW.test(target.query) && LINES.test(anchorOf(target));
  return !isLine && !hasAnchor(page, flavor, anchorOf(target));
}

export function anchorsAt(docs: Docs, target: Target): string[] {
  const [page, flavor] = [renderedPage(docs, target), flavorOf(docs, target.path)];
  return page ? [...headingIdsOf(page, flavor), ...explicitIdsOf(page, flavor)] : [];
}

/** GitHub shows only a list of files there. A repository's own README may be in other folders. */
function isBareFolder({ disk }: Docs, path: string): boolean {
  if (disk.kindOf(path) !== 'folder' || path === disk.repository) return false;
  return ![...disk.namesIn(path)].some((name) => /^(?:readme|_?index)(?:\.|$)/i.test(name));
}

function renderedPage(docs: Docs, { kind, path }: Target): TextFile | undefined {
  if (kind !== 'page' || docs.unreadable.has(path)) return undefined;
  return docs.expanded.get(path) ?? docs.pages.get(path);
}
