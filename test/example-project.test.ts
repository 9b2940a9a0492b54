import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';
import { EXAMPLE_FINDINGS, findingsIn } from './support/example-findings.js';

const eslint = fileURLToPath(new URL('../node_modules/eslint/bin/eslint.js', import.meta.url));

const DEMO_FINDINGS = [
  'app/graphql/mutations/phrase_create.rb:7 guiderail/nullable-payload-fields',
  'app/graphql/types/phrase_type.rb:7 guiderail/description-style',
  'app/graphql/types/query_type.rb:10 guiderail/resolver-keywords',
  'app/javascript/Phrases.jsx:18 guiderail/no-cache-mutation',
  'app/javascript/Phrases.jsx:22 guiderail/handle-mutation-errors',
  'app/javascript/create_phrase.graphql:3 guiderail/mutation-requires-errors',
  'app/javascript/translations_widget.js:12 guiderail/extension-required-keys',
];

it.each([
  ['example-project', EXAMPLE_FINDINGS],
  ['demo-project', DEMO_FINDINGS],
])('the ESLint command finds the faults of %s with the built package', (name, findings) => {
  const cwd = fileURLToPath(new URL(name, import.meta.url));
  const args = [eslint, '--format', 'json', 'app'];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });
  expect(stderr).toBe('');
  expect(findingsIn(stdout, cwd)).toEqual(findings);
  expect(status).toBe(1);
});

it('the demo shows the three main checks, and then the run-time bugs', () => {
  const cwd = fileURLToPath(new URL('..', import.meta.url));
  const args = ['--import', 'tsx', 'scripts/demo.ts'];
  const { status, stdout } = spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });
  const shown = stdout.match(/(?<=guiderail\/)[\w-]+|Run-time bugs/g);
  expect(shown.slice(0, 4)).toEqual([
    'extension-required-keys',
    'mutation-requires-errors',
    'description-style',
    'Run-time bugs',
  ]);
  expect(shown).toHaveLength(DEMO_FINDINGS.length + 1);
  expect(status).toBe(0);
});
