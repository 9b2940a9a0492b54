import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ESLint } from 'eslint';
import type { Guiderail } from '../../eslint-plugin/index.js';
import { percentile } from './measure.js';
import { GITHUB_SCHEMA, PLUGIN } from './paths.js';

const DOCUMENTS = 5000;
const RUNS = 10_000;
const WARM_UP = 1000;

const mutation = (fragment: string, run: number): string =>
  `mutation star${run}($input: AddStarInput!) { addStar(input: $input) { ...${fragment} } }
   query list($after: String) { viewer { issues(first: 5, after: $after) { nodes { id } ...${fragment} } } }`;
const rubyField = (run: number): string =>
  `  field :count_${run}, Integer, null: true, description: 'Count ${run}'\n`;

/** What is being typed: a file's name, and its text at each run. */
const EDITS: Record<string, (run: number) => [name: string, text: string]> = {
  'operation, fragment found in documents': (run) => [
    'edited.graphql',
    mutation(`Part${run % WARM_UP}`, run),
  ],
  'operation, fragment defined nowhere': (run) => ['edited.graphql', mutation('Misspelt', run)],
  'script with a template': (run) => [
    'edited.js',
    `export default gql\`${mutation('Part7', run)}\`;`,
  ],
  'Ruby type with 100 fields': (run) => [
    'app/graphql/edited_type.rb',
    `class EditedType < BaseObject\n${Array.from({ length: 100 }, (_, index) => rubyField(run + index)).join('')}end\n`,
  ],
};

/** What is still in use after a collection. `external` includes WebAssembly's memory. */
function retainedMegabytes(): number {
  if (!gc) throw new Error('Run Node with --expose-gc.');
  gc();
  const { heapUsed, external } = process.memoryUsage();
  return Number(((heapUsed + external) / 2 ** 20).toFixed(1));
}

/** Lints changing text again and again in this one process, as an editor's ESLint server does. */
export async function measureEditor(scratch: string): Promise<Record<string, object>> {
  const cwd = join(scratch, 'editor');
  for (let index = 0; index < DOCUMENTS; index++) {
    const path = join(cwd, `src/${index % 100}/part_${index}.graphql`);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, `fragment Part${index} on Node { id }\n`);
  }
  const { default: guiderail } = (await import(pathToFileURL(PLUGIN).href)) as {
    default: Guiderail;
  };
  const settings = { guiderail: { schema: GITHUB_SCHEMA, documents: 'src/**/*.graphql' } };
  const eslint = new ESLint({
    cwd,
    overrideConfigFile: true,
    overrideConfig: [...guiderail.configs.gitlab, { settings }],
  });

  const rows: Record<string, object> = {};
  for (const [title, edit] of Object.entries(EDITS)) {
    const times: number[] = [];
    let warm = 0;
    for (let run = 1; run <= RUNS; run++) {
      const [filePath, text] = edit(run);
      const start = performance.now();
      const [result] = await eslint.lintText(text, { filePath });
      times.push(performance.now() - start);
      if (result?.fatalErrorCount !== 0) throw new Error(`${filePath} did not parse.`);
      if (run === WARM_UP) warm = retainedMegabytes();
    }
    rows[title] = {
      'first ms': Math.round(times[0] ?? NaN),
      'median ms': Number(percentile(times, 0.5).toFixed(1)),
      '99th percentile ms': Number(percentile(times, 0.99).toFixed(1)),
      [`MB after ${WARM_UP}`]: warm,
      [`MB after ${RUNS}`]: retainedMegabytes(),
    };
  }
  return rows;
}
