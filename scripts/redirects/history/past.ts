import { causeOf, Refusal } from '../../../eslint-plugin/common/errors.js';
import { openCommit, type Commit } from '../../../eslint-plugin/host/commit.js';
import { collect, pagePathsIn, siteAt } from '../collect.js';
import { routeOf, type Docs } from '../docs.js';
import { createDisk, type Disk } from '../files/disk.js';
import { LEDGER, readLedger } from '../formats/ledger.js';
import type { Redirect } from '../formats/redirect.js';
import type { Location } from '../site/locate.js';
import { srcDirOf } from '../site/read-site.js';

/** A page, stub or entry that the docs had. */
export interface PastAddress extends Pick<Redirect, 'from' | 'anchor'> {
  /** Its path after the `rewrites` of that time. */
  route: string;
}

/** The docs as they were at a git ref. Paths start from the docs folder of that time. */
export interface Past {
  ref: string;
  commit: Commit;
  disk: Disk;
  pages: string[];
  addresses: PastAddress[];
  /** Reads every page, which the addresses alone do not need. */
  collect(also: readonly string[]): Docs;
}

export function readPast(location: Location, ref: string): Past {
  const commit = openCommit(location.root, ref);
  const root = (location.project && srcDirOf(location.project, commit)) ?? location.root;
  const disk = createDisk(root, commit);
  const site = siteAt(disk, location);
  const pages = pagePathsIn(disk, site);
  const published = pages.filter((path) => !site?.isExcluded(path)).map((from) => ({ from }));

  const addresses = [...published, ...entriesIn(disk, ref)].map(
    ({ from, anchor }: Pick<Redirect, 'from' | 'anchor'>) => ({
      from,
      anchor,
      route: routeOf({ site }, from),
    }),
  );
  return {
    ref,
    commit,
    disk,
    pages,
    addresses,
    collect: (also) => collect({ ...location, root }, { also, files: commit, site }),
  };
}

function entriesIn(disk: Disk, ref: string): Redirect[] {
  try {
    return disk.kindOf(LEDGER) === 'file' ? readLedger(disk.read(LEDGER), []) : [];
  } catch (error) {
    throw new Refusal(`Cannot read ${LEDGER} at the git ref "${ref}": ${causeOf(error)}.`);
  }
}
