import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { families } from '../../eslint-plugin/rules/index.js';
import { ROOT } from '../../scripts/docs/paths.js';
import { createProject } from '../support/project.js';

function copyOfProject(...paths) {
  const project = createProject({});
  const { cwd } = project;
  for (const path of ['package.json', 'scripts/new-rule', 'scripts/docs', 'docs/rules', ...paths]) {
    cpSync(join(ROOT, path), join(cwd, path), { recursive: true });
  }
  for (const family of Object.keys(families))
    mkdirSync(join(cwd, 'test/rules', family), { recursive: true });
  symlinkSync(join(ROOT, 'node_modules'), join(cwd, 'node_modules'), 'junction');
  const node = (...args) => spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });
  return {
    ...project,
    node,
    scaffold: (...args) => node('--import', 'tsx', 'scripts/new-rule/main.ts', ...args),
  };
}

it('scaffolds in each family a registered rule whose test passes', () => {
  const { scaffold, node, read } = copyOfProject('eslint-plugin', 'test/support');
  for (const family of Object.keys(families)) {
    expect(scaffold(family, `new-${family}`)).toMatchObject({ status: 0, stderr: '' });
    expect(read(`eslint-plugin/rules/${family}/index.ts`)).toContain(`./new-${family}.js`);
    expect(read(`docs/rules/new-${family}.md`)).toContain('::: incorrect');
  }
  const { stdout } = node(
    'node_modules/vitest/vitest.mjs',
    'run',
    '--no-isolate',
    '--maxWorkers=1',
    '--reporter',
    'json',
  );
  expect(JSON.parse(stdout)).toMatchObject({
    success: true,
    numPassedTests: 2 * Object.keys(families).length,
  });
});

it('refuses a name that is taken or malformed', () => {
  const { scaffold } = copyOfProject();
  expect(scaffold('widgets', 'time-type')).toMatchObject({
    status: 2,
    stderr: 'docs/rules/time-type.md already exists.\n',
  });
  expect(scaffold('schema', '../escape')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Usage'),
  });
});
