import type { Docs } from '../collect.js';
import { Refusal } from '../errors.js';
import { LEDGER } from '../formats/ledger.js';
import { renderLedger } from '../render.js';
import type { Change } from '../write.js';

/** Adds to `changes` the setting or deleting of entries in the ledger. */
export function withEntries(
  docs: Docs,
  changes: readonly Change[],
  entries: ReadonlyMap<string, string | undefined>,
): Change[] {
  const fault = docs.faults.find(({ file }) => file === docs.ledger)?.message;
  const cause = fault ?? docs.unreadable.get(LEDGER);
  if (cause)
    throw new Refusal(`Mend ${LEDGER} first, since writing it could lose entries. ${cause}`);

  const repointed = changes.find(({ path }) => path === LEDGER)?.after ?? docs.ledger;
  return [
    { path: LEDGER, before: docs.ledger, after: renderLedger(repointed, entries) },
    ...changes.filter(({ path }) => path !== LEDGER),
  ];
}
