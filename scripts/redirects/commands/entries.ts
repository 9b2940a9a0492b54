import { Refusal } from '../../../eslint-plugin/common/errors.js';
import type { TextFile } from '../../../eslint-plugin/common/text-file.js';
import type { Docs } from '../docs.js';
import type { Change } from '../files/write.js';
import { LEDGER } from '../formats/ledger.js';
import { renderLedger, type Entries } from '../render.js';

/** Adds to `changes` the setting or deleting of entries in the ledger. */
export function withEntries(
  docs: Docs,
  changes: readonly Change[],
  update: (entries: Entries) => void,
): Change[] {
  const fault = docs.faults.find(({ file }) => file === docs.ledger)?.message;
  const cause = fault ?? docs.unreadable.get(LEDGER);
  if (cause)
    throw new Refusal(`Mend ${LEDGER} first, since writing it could lose entries. ${cause}`);

  const repointed =
    (changes.find(({ path }) => path === LEDGER)?.after as TextFile | undefined) ?? docs.ledger;
  return [
    { path: LEDGER, before: docs.ledger, after: renderLedger(repointed, update) },
    ...changes.filter(({ path }) => path !== LEDGER),
  ];
}
