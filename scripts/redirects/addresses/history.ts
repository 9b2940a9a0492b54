import { execFileSync } from 'node:child_process';
import { isPagePath, type Docs } from '../collect.js';
import { causeOf, Refusal } from '../errors.js';
import { LEDGER, readLedger } from '../formats/ledger.js';
import { decode } from '../formats/text-file.js';

/** The path of every page, stub and entry of the ledger at a git ref. */
export function addressesAt(docs: Docs, ref: string): string[] {
  const git = (...args: string[]): Buffer => {
    try {
      // A partial clone would otherwise fetch what it lacks.
      const env = { ...process.env, GIT_NO_LAZY_FETCH: '1' };
      return execFileSync('git', args, { cwd: docs.root, env, stdio: 'pipe', maxBuffer: Infinity });
    } catch (error) {
      const cause = String((error as { stderr?: Buffer }).stderr ?? causeOf(error)).trim();
      throw new Refusal(
        `Cannot read the git ref "${ref}" (${cause}). In a shallow clone, fetch it first.`,
      );
    }
  };

  const tree = String(git('rev-parse', '--verify', '--end-of-options', `${ref}^{tree}`)).trim();
  const files = String(git('ls-tree', '-r', '-z', '--name-only', tree)).split('\0');
  const entries = files.includes(LEDGER)
    ? readLedger(decode(LEDGER, git('cat-file', 'blob', `${tree}:./${LEDGER}`)), [])
    : [];
  const pages = files.filter((path) => isPagePath(path, docs.flavor));
  return [...new Set([...pages, ...entries.map(({ from }) => from)])];
}
