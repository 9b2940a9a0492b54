import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

export interface Command {
  readonly cwd: string;
  readonly argv: readonly string[];
  /** Says what the run did, or throws: a tool that failed early must not pass for a fast one. */
  readonly summarize: (output: { stdout: string; stderr: string }) => string;
}

export interface Measurement {
  readonly seconds: number;
  readonly megabytes: number;
  readonly summary: string;
}

export function percentile(values: readonly number[], share: number): number {
  const sorted = values.toSorted((a, b) => a - b);
  return sorted[Math.floor(share * (sorted.length - 1))] ?? NaN;
}

/**
 * Runs the commands in turn, `rounds` times over, so that a change in the machine's load falls on
 * all alike. Gives each one's median time and highest peak of memory.
 */
export function alternate(
  commands: readonly Command[],
  rounds: number,
  scratch: string,
): Measurement[] {
  const runs = Array.from({ length: rounds }, () =>
    commands.map((command) => run(command, scratch)),
  );
  return commands.map((_, index) => {
    const own = runs.flatMap((round) => round[index] ?? []);
    return {
      seconds: percentile(
        own.map(({ seconds }) => seconds),
        0.5,
      ),
      megabytes: Math.max(...own.map(({ megabytes }) => megabytes)),
      summary: own[0]?.summary ?? '',
    };
  });
}

function run({ cwd, argv, summarize }: Command, scratch: string): Measurement {
  const report = join(scratch, 'peak-memory.txt');
  const start = performance.now();
  const result = spawnSync('time', ['--quiet', '--format=%M', `--output=${report}`, ...argv], {
    cwd,
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  const seconds = (performance.now() - start) / 1000;
  if (result.error) throw new Error(`GNU time (Debian: time) is needed: ${result.error.message}`);
  try {
    // Each tool exits with 1 when it has findings.
    if (result.status !== 0 && result.status !== 1) throw new Error(`exit code ${result.status}`);
    const megabytes = Number(readFileSync(report, 'utf8')) / 1024;
    return { seconds, megabytes, summary: summarize(result) };
  } catch (cause) {
    throw new Error(`${argv.join(' ')} failed (${(cause as Error).message}):\n${result.stderr}`, {
      cause,
    });
  }
}
