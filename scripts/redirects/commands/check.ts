import { checkHistory } from '../checks/history.js';
import { checkHostRules } from '../checks/host-rules.js';
import { checkLinks, type LinkOptions } from '../checks/links.js';
import { checkRedirects } from '../checks/redirects.js';
import { checkStubBodies } from '../checks/stub-bodies.js';
import type { Docs } from '../docs.js';
import type { Problem } from '../findings.js';
import type { Day } from '../formats/dates.js';
import type { Past } from '../history/past.js';

export interface CheckOptions extends LinkOptions {
  today: Day;
  /** The docs at a git ref, all of whose addresses must still work. */
  past?: Past;
}

export function check(docs: Docs, options: CheckOptions): Problem[] {
  return [
    ...(options.past ? checkHistory(docs, options.past) : []),
    ...checkRedirects(docs, options.today),
    ...checkStubBodies(docs),
    ...checkHostRules(docs),
    ...checkLinks(docs, options),
  ];
}
