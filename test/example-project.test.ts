import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';
import { EXAMPLE_FINDINGS, findingsIn } from './support/example-findings.js';

const cwd = fileURLToPath(new URL('example-project', import.meta.url));
const eslint = fileURLToPath(new URL('../node_modules/eslint/bin/eslint.js', import.meta.url));

it('the ESLint command finds the faults of the example project with the built package', () => {
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [eslint, '--format', 'json', 'app'],
    {
      cwd,
      encoding: 'utf8',
    },
  );
  expect(stderr).toBe('');
  expect(findingsIn(stdout, cwd)).toEqual(EXAMPLE_FINDINGS);
  expect(status).toBe(1);
});
