import { Refusal } from '../../../eslint-plugin/common/errors.js';
import { anchorsAt, lacksAnchor } from '../addresses/anchors.js';
import { destinationOf, redirectAt } from '../addresses/follow.js';
import { resolve } from '../addresses/resolve.js';
import { spell } from '../addresses/spell.js';
import { anchorOf, pageAt, type Target } from '../addresses/target.js';
import { joinQueries } from '../addresses/url.js';
import { describeMissingAnchor } from '../checks/advice.js';
import type { Docs } from '../docs.js';
import { LEDGER } from '../formats/ledger.js';
import { keyOf, problemWithTarget } from '../formats/redirect.js';
import { withEntries } from './entries.js';
import { pageToMove } from './moves.js';
import { Draft, type Plan } from './plan.js';
import { repointConfig } from './repoint-config.js';
import { repointAll, type Retarget } from './repoint.js';

/**
 * Keeps the address of a heading that the user has renamed or moved: adds an entry to the ledger,
 * and repoints the links. `to` is a page, or a URL.
 */
export function planMoveAnchor(docs: Docs, from: Target, to: Target | string): Plan {
  const anchor = anchorOf(from);
  const page = docs.addresses.get(from.path.normalize()) ?? pageToMove(docs, from.path).path;
  const key = keyOf({ from: page, anchor });
  if (anchor === '') throw new Refusal(`${key} names no anchor. Add one, or drop the "#".`);
  if (docs.redirects.has(key.normalize()))
    throw new Refusal(`${key} already has an entry in ${LEDGER}.`);
  if (!docs.redirects.has(page) && anchorsAt(docs, pageAt(page)).includes(anchor)) {
    throw new Refusal(
      `${page} still has the anchor "#${anchor}". Rename or move the heading first.`,
    );
  }

  const destination = typeof to === 'string' ? urlTarget(docs, to) : pageTarget(docs, to);
  const retarget: Retarget = (target) =>
    target.kind === 'page' && target.path === page && anchorOf(target) === anchor
      ? { ...destination, query: joinQueries(destination.query, target.query) }
      : undefined;
  const repointing = { docs, future: docs, retarget };
  const draft = new Draft();
  repointAll(repointing, draft);
  repointConfig(repointing, draft);

  const { changes, notes } = draft.toPlan(docs.root);
  const url = spell(docs, LEDGER, destination, undefined, 'redirect');
  return { changes: withEntries(docs, changes, (entries) => entries.set(key, url)), notes };
}

function urlTarget(docs: Docs, url: string): Target {
  const problem = problemWithTarget(url);
  if (problem) throw new Refusal(`"${url}" ${problem}`);
  return resolve(docs, LEDGER, url);
}

function pageTarget(docs: Docs, to: Target): Target {
  const path = docs.addresses.get(to.path.normalize());
  if (path === undefined) throw new Refusal(`${to.path} is not a page in ${docs.root}.`);
  const target = redirectAt(docs, { ...to, path })
    ? destinationOf(docs, { ...to, path })
    : { ...to, path };
  if (!target) throw new Refusal(`${to.path} is a redirect that leads to no page.`);
  if (lacksAnchor(docs, target)) throw new Refusal(describeMissingAnchor(docs, target));
  return target;
}
