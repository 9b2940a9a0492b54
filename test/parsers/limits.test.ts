import { spawnSync } from 'node:child_process';
import { basename, join } from 'node:path';
import { expect, it } from 'vitest';
import { ROOT } from '../../scripts/docs/paths.js';
import { createProject } from '../support/project.js';

const HOSTILE = {
  'deep.graphql': '{ a '.repeat(1_000_000),
  'dense.graphql': `{ ${'a '.repeat(9_000_000)} }`,
  'long.graphql': '#'.repeat(20_000_001),
  'brackets.rb': '['.repeat(500_000),
  'blocks.rb': `${'a do\n'.repeat(50_000)}${'end\n'.repeat(50_000)}`,
  'chain.rb': `a${'.b'.repeat(500_000)}`,
  'conditions.rb': `a${' && a'.repeat(300_000)}`,
  'long.rb': '#'.repeat(2_000_001),
};
const ORDINARY = {
  'comments.graphql': `${'#\n'.repeat(5_000_000)}type Query { id: ID }`,
  'ordinary.graphql': 'type Query { id: ID }',
  'ordinary.rb': 'class AType < BaseObject\n  field :id, ID\nend\n',
};

it('refuses each file past a limit within a capped heap, and goes on to the next', () => {
  const files = Object.entries({ ...HOSTILE, ...ORDINARY }).map(([name, text]) => [
    `graphql/${name}`,
    text,
  ]);
  const { cwd } = createProject(Object.fromEntries(files));
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [
      '--max-old-space-size=1024',
      join(ROOT, 'node_modules/eslint/bin/eslint.js'),
      ...['--config', join(ROOT, 'test/example-project/eslint.config.js'), '--format', 'json'],
      ...files.map(([name]) => name),
    ],
    // The timeout only turns a hang into a failure.
    { cwd, encoding: 'utf8', maxBuffer: Infinity, timeout: 100_000 },
  );
  expect({ status, stderr }).toEqual({ status: 1, stderr: '' });

  const refusal = { fatal: true, message: expect.stringContaining('limit of') };
  expect(
    Object.fromEntries(
      JSON.parse(stdout).map(({ filePath, messages }) => [basename(filePath), messages]),
    ),
  ).toMatchObject(
    Object.fromEntries([
      ...Object.keys(HOSTILE).map((name) => [name, [refusal]]),
      ...Object.keys(ORDINARY).map((name) => [name, [{ ruleId: 'guiderail/require-description' }]]),
    ]),
  );
});
