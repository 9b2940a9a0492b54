import { movedByHost, shortcutFor } from '../addresses/detour.js';
import { redirectAt } from '../addresses/follow.js';
import { isDynamicRoute } from '../addresses/resolve.js';
import type { Target } from '../addresses/target.js';
import { lostAddresses } from '../checks/history.js';
import type { Docs } from '../docs.js';
import type { Day } from '../formats/dates.js';
import { newFile } from '../formats/text-file.js';
import type { Past } from '../history/past.js';
import type { Renames } from '../history/renames.js';
import { fileTarget } from './future.js';
import { Draft, type Plan } from './plan.js';
import { repointConfig } from './repoint-config.js';
import { repointAll, type Retarget } from './repoint.js';
import { stubForPage } from './stubs.js';

export interface FixOptions {
  /** The files that git or an editor has renamed. */
  renames: Renames;
  /** Whether to repoint links that only a host's rule keeps alive, as `--links` reports them. */
  followsHost: boolean;
  skips(path: string): boolean;
}

/** Leaves a stub for each renamed page whose old address is lost. */
export function planStubs(
  docs: Docs,
  past: Past,
  { renames, skips }: FixOptions,
  today: Day,
): Plan {
  const changes = lostAddresses(docs, past).flatMap(({ from, anchor }) => {
    const to = renames.get(from);
    if (to === undefined || anchor !== undefined || skips(from)) return [];
    if (!docs.addresses.has(to.normalize()) || isDynamicRoute(docs, from)) return [];
    const lineEnd = /\r\n/.test(docs.pages.get(to)?.text ?? '') ? '\r\n' : '';
    return [
      {
        path: from,
        before: undefined,
        after: stubForPage(docs, newFile(from, lineEnd), to, today),
      },
    ];
  });
  return { changes, notes: [] };
}

/** Shortens chains, points links at where they end, and mends those that a rename broke. */
export function planFix(docs: Docs, { renames, followsHost, skips }: FixOptions): Plan {
  const origins = new Map([...renames].map(([from, to]) => [to, from]));
  const mended = (target: Target): Target | undefined => {
    if (redirectAt(docs, target) || (followsHost && movedByHost(docs, target)))
      return shortcutFor(docs, target);
    return target.kind === 'missing' ? renamed(docs, renames, target) : undefined;
  };

  const retarget: Retarget = (target, { origin, targetFrom }) => {
    const former = origins.get(origin);
    if (former === undefined || target.kind !== 'missing') return mended(target);
    // The page has moved, and its relative URLs still start from where it was.
    const meant = targetFrom(former);
    return mended(meant) ?? (meant.kind === 'missing' ? mended(target) : meant);
  };
  const repointing = { docs, future: docs, retarget, skips };
  const draft = new Draft();
  repointAll(repointing, draft);
  repointConfig(repointing, draft, renames);
  return draft.toPlan(docs.root);
}

/** The file that a missing target was renamed to, where no stub tells. */
function renamed(docs: Docs, files: Renames, target: Target): Target | undefined {
  const stem = target.path.replace(/\.html$/, '');
  const page = [stem, `${stem}.md`, `${stem}.mdx`, `${stem}/index.md`]
    .map((path) => files.get(path))
    .find((path) => path !== undefined && docs.pages.has(path));
  if (page !== undefined) return { ...target, kind: 'page', path: page };

  const inPublic = docs.site && `${docs.site.publicDir}/${target.path}`;
  const path = [target.path, inPublic].find((each) => each !== undefined && files.has(each));
  const to = path === undefined ? undefined : files.get(path);
  return to === undefined ? undefined : fileTarget(docs, target, to);
}
