import { ESLint } from 'eslint';
import { appendFileSync, cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Guiderail } from '../../eslint-plugin/index.js';
import { percentile } from './measure.js';
import { PLUGIN } from './paths.js';

const OPERATION = 'app/assets/javascripts/boards/graphql/issue_set_title.mutation.graphql';
const SCRIPT = 'app/assets/javascripts/boards/stores/actions.js';
const RUBY_CLASS = 'app/graphql/types/issue_type.rb';
const RUNS = 3000;

interface Edit {
  readonly file: string;
  readonly runs: number;
  /** What the user has added to the file by this run. */
  readonly typed: (run: number) => string;
  /** A file that is saved before each run. */
  readonly saved?: string;
}

const comment = (run: number): string => `# ${run}\n`;

const EDITS: Record<string, Edit> = {
  operation: { file: OPERATION, runs: RUNS, typed: comment },
  'operation, after a Ruby class is saved': {
    file: OPERATION,
    runs: RUNS / 10,
    typed: comment,
    saved: RUBY_CLASS,
  },
  'operation, fragment defined nowhere': {
    file: OPERATION,
    runs: RUNS,
    typed: (run) => `mutation b { updateIssue(input: {}) { ...Misspelled${run} } }`,
  },
  'Ruby class': { file: RUBY_CLASS, runs: RUNS / 3, typed: comment },
  script: { file: SCRIPT, runs: RUNS / 10, typed: (run) => `// ${run}\n` },
};

/** What is still in use after a collection. `external` includes WebAssembly's memory. */
function retainedMegabytes(): number {
  if (!gc) throw new Error('Run Node with --expose-gc.');
  gc();
  const { heapUsed, external } = process.memoryUsage();
  return Number(((heapUsed + external) / 2 ** 20).toFixed(1));
}

/** Lints changing text again and again in this one process, as an editor's ESLint server does. */
export async function measureEditor(
  tree: string,
  scratch: string,
): Promise<Record<string, object>> {
  // A copy, since a file is changed on disk.
  const cwd = join(scratch, 'editor');
  cpSync(tree, cwd, { recursive: true, verbatimSymlinks: true });
  const { default: guiderail } = (await import(pathToFileURL(PLUGIN).href)) as {
    default: Guiderail;
  };
  const overrideConfig = guiderail.withGuiderail();
  const eslint = new ESLint({ cwd, overrideConfigFile: true, overrideConfig });

  const rows: Record<string, object> = {};
  for (const [title, { file, runs, typed, saved }] of Object.entries(EDITS)) {
    const text = readFileSync(join(cwd, file), 'utf8');
    const times: number[] = [];
    let warm = 0;
    for (let run = 1; run <= runs; run++) {
      if (saved) appendFileSync(join(cwd, saved), comment(run));
      const start = performance.now();
      const [result] = await eslint.lintText(text + typed(run), { filePath: file });
      times.push(performance.now() - start);
      if (result?.fatalErrorCount !== 0) throw new Error(`${file} did not parse.`);
      if (run === runs / 10) warm = retainedMegabytes();
    }
    rows[title] = {
      runs,
      'first ms': Math.round(times[0] ?? NaN),
      'median ms': Number(percentile(times, 0.5).toFixed(1)),
      '99th percentile ms': Number(percentile(times, 0.99).toFixed(1)),
      'MB after a tenth': warm,
      'MB at the end': retainedMegabytes(),
    };
  }
  return rows;
}
