import { destinationOf, redirectAt } from '../addresses/follow.js';
import type { Docs } from '../collect.js';
import type { Problem } from '../findings.js';
import type { Day } from '../formats/dates.js';
import { validateLinks, type LinkOptions } from '../validate-links.js';
import { validateHistory, validateRedirects } from '../validate.js';
import type { Change } from '../write.js';
import { repointAll } from './repoint.js';

export interface CheckOptions extends LinkOptions {
  today: Day;
  /** A git ref, all of whose addresses must still work. */
  since?: string;
}

export function check(docs: Docs, options: CheckOptions): Problem[] {
  return [
    ...(options.since === undefined ? [] : validateHistory(docs, options.since)),
    ...validateRedirects(docs, options.today),
    ...validateLinks(docs, options),
  ];
}

/** Shortens chains, and points links to redirects at where they lead. */
export function planFix(docs: Docs): Change[] {
  return repointAll({
    docs,
    future: docs,
    retarget: (target) => redirectAt(docs, target) && destinationOf(docs, target),
  });
}
