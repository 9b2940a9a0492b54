import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { measureEditor } from './editor.js';
import { alternate, type Measurement } from './measure.js';
import type { Place } from './tools.js';
import { WORKLOADS, type Workload } from './workloads.js';

const NAMES = [...WORKLOADS.map(({ name }) => name), 'editor'];
const USAGE = `Usage: npm run bench -- <GitLab checkout> [--intercode <checkout>] [--react <checkout>] [--baseline <index.js>] [--only ${NAMES.join(',')}] [--rounds 5] [--scale]`;
const SCALE = 10;

const ratio = (a: number, b: number): string => (a / b).toFixed(2);

function print(label: string, { seconds, megabytes, summary }: Measurement): void {
  const figures = `${seconds.toFixed(2).padStart(7)} s ${megabytes.toFixed(0).padStart(5)} MB`;
  console.log(`  ${label.padEnd(23)}${figures}   ${summary}`);
}

function compareWithPeers(workload: Workload, place: Place, rounds: number): void {
  const peers = workload.peers(place);
  const commands = [workload.ours(place), ...Object.values(peers)];
  const [ours, ...theirs] = alternate(commands, rounds, place.scratch) as [
    Measurement,
    ...Measurement[],
  ];
  print('Guiderail', ours);
  theirs.forEach((peer, index) => {
    print(Object.keys(peers)[index] ?? '', peer);
    const [speed, memory] = [
      ratio(peer.seconds, ours.seconds),
      ratio(ours.megabytes, peer.megabytes),
    ];
    console.log(`    Guiderail has ${speed} times its speed, in ${memory} times its memory`);
  });
}

function compareSizes(workload: Workload, place: Place, rounds: number): void {
  const tree = mkdtempSync(join(place.scratch, 'scaled-'));
  workload.multiply(place, tree, SCALE);
  const commands = [workload.ours(place), workload.ours({ ...place, tree })];
  const [small, large] = alternate(commands, rounds, place.scratch) as [Measurement, Measurement];
  rmSync(tree, { recursive: true });
  print('Once', small);
  print(`${SCALE} times over`, large);
  const memory = ratio(large.megabytes, small.megabytes);
  console.log(
    `  ${ratio(large.seconds, small.seconds)} times the time, in ${memory} times the memory`,
  );
}

async function main(scratch: string): Promise<void> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      only: { type: 'string', default: NAMES.join(',') },
      intercode: { type: 'string' },
      react: { type: 'string' },
      baseline: { type: 'string' },
      rounds: { type: 'string', default: '5' },
      scale: { type: 'boolean', default: false },
    },
  });
  const names = values.only.split(',');
  const rounds = Number(values.rounds);
  const [checkout] = positionals;
  const isValid =
    Number.isInteger(rounds) && rounds > 0 && names.every((name) => NAMES.includes(name));
  if (!checkout || !isValid) throw new Error(USAGE);
  // npm runs a script from the project's root, wherever the user stood.
  const absolute = (path: string): string => resolve(process.env.INIT_CWD ?? '.', path);
  const tree = absolute(checkout);
  const baseline = values.baseline && absolute(values.baseline);
  if (!existsSync(join(tree, 'app/graphql')))
    throw new Error(`${tree} has no app/graphql.\n${USAGE}`);

  console.log(
    `Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}, median of ${rounds}`,
  );
  for (const workload of WORKLOADS.filter(({ name }) => names.includes(name))) {
    console.log(`\n${workload.name}`);
    const given = workload.checkout ? values[workload.checkout] : tree;
    if (!given) {
      console.log(`  Skipped: it needs --${workload.checkout}.`);
      continue;
    }
    const place = { tree: absolute(given), scratch, baseline };
    (values.scale ? compareSizes : compareWithPeers)(workload, place, rounds);
  }
  if (names.includes('editor') && !values.scale) {
    console.log('\neditor');
    console.table(await measureEditor(tree, scratch));
  }
}

const scratch = mkdtempSync(join(tmpdir(), 'guiderail-bench-'));
try {
  await main(scratch);
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 2;
} finally {
  rmSync(scratch, { recursive: true });
}
