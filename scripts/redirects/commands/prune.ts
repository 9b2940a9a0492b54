import { Refusal } from '../../../eslint-plugin/common/errors.js';
import { destinationOf, isLive, outcomeOf } from '../addresses/follow.js';
import { spell } from '../addresses/spell.js';
import { isExpired } from '../checks/redirects.js';
import type { Docs } from '../docs.js';
import type { Day } from '../formats/dates.js';
import { LEDGER } from '../formats/ledger.js';
import { withEntries } from './entries.js';
import { Draft, type Plan } from './plan.js';
import { repointConfig } from './repoint-config.js';
import { repointAll, type Retarget } from './repoint.js';

/** Deletes expired stubs, records them in the ledger, and repoints what led to them. */
export function planPrune(docs: Docs, today: Day): Plan {
  const expired = [...docs.redirects.values()].filter((redirect) => isExpired(redirect, today));
  if (expired.length === 0) return { changes: [], notes: [] };

  const entries = new Map<string, string>();
  for (const stub of expired) {
    const outcome = outcomeOf(docs, stub);
    if (isLive(outcome))
      entries.set(stub.from, spell(docs, LEDGER, outcome, undefined, 'redirect'));
  }
  const broken = expired.map(({ from }) => from).filter((from) => !entries.has(from));
  if (broken.length > 0) {
    throw new Refusal(
      `These expired stubs lead to no page: ${broken.join(', ')}. Run "guiderail-redirects check" and mend them first.`,
    );
  }

  const retarget: Retarget = (target) =>
    target.kind === 'page' && entries.has(target.path) ? destinationOf(docs, target) : undefined;
  const repointing = { docs, future: docs, retarget, skips: (path: string) => entries.has(path) };
  const draft = new Draft();
  repointAll(repointing, draft);
  repointConfig(repointing, draft);
  const { changes, notes } = draft.toPlan(docs.root);
  // Deleting comes last, so that an address is never without its stub and its entry.
  return {
    changes: [
      ...withEntries(docs, changes, (all) => entries.forEach((url, from) => all.set(from, url))),
      ...expired.map(({ from, file }) => ({ path: from, before: file, after: undefined })),
    ],
    notes,
  };
}
