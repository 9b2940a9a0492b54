import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { EXAMPLE_FINDINGS, findingsIn } from '../support/example-findings.js';
import { createScratch, ROOT } from './scratch.js';

let scratch;
let tarball;
beforeAll(async () => {
  scratch = await createScratch();
  tarball = await scratch.pack();
});
afterAll(() => scratch.remove());

async function lint(project, ...args) {
  const { status, stdout, stderr } = await project.run('eslint', '--format', 'json', ...args);
  expect({ status, stderr }).toEqual({ status: 1, stderr: '' });
  return findingsIn(stdout, project.cwd);
}

async function expectRedirectsChecked(project) {
  project.write('docs/new.md', '# New\n');
  project.write('docs/old.md', '---\nredirect_to: gone.md\nremove_date: 2031-01-01\n---\n');
  const { status, stdout, stderr } = await project.run(
    'guiderail-redirects',
    'check',
    'docs',
    '--format',
    'json',
    '--today',
    '2030-01-01',
  );
  expect({ status, stderr }).toEqual({ status: 1, stderr: '' });
  expect(JSON.parse(stdout)).toMatchObject([{ file: 'docs/old.md', code: 'missing-target' }]);
}

describe.each([9, 10])('from the tarball, on ESLint %i, with no TypeScript', (major) => {
  let project;
  beforeAll(async () => {
    project = await scratch.install(tarball, `eslint@${major}`, '@eslint/json', '@eslint/markdown');
  });

  it('has that ESLint, and brought in no TypeScript', async () => {
    expect((await project.run('eslint', '--version')).stdout).toMatch(`v${major}.`);
    expect(existsSync(join(project.cwd, 'node_modules/typescript'))).toBe(false);
  });

  it('lints', async () => expect(await lint(project, 'app')).toEqual(EXAMPLE_FINDINGS));

  it('has a doctor', async () => {
    const { status, stdout } = await project.run('guiderail', 'doctor', '--format', 'json');
    expect(status).toBe(0);
    expect(JSON.parse(stdout)).toMatchObject({ eslintConfig: 'eslint.config.js', notLinted: [] });
  });

  it('checks redirects', () => expectRedirectsChecked(project));

  it('lints from a CommonJS config', async () => {
    project.write(
      'common.cjs',
      "module.exports = require('eslint-plugin-guiderail').configs.recommended;",
    );
    expect(await lint(project, '--config', 'common.cjs', 'app')).toEqual(EXAMPLE_FINDINGS);
  });

  it('lints with --cache, filled and then read', async () => {
    expect(await lint(project, '--cache', 'app')).toEqual(EXAMPLE_FINDINGS);
    expect(existsSync(join(project.cwd, '.eslintcache'))).toBe(true);
    expect(await lint(project, '--cache', 'app')).toEqual(EXAMPLE_FINDINGS);
  });

  it('lints with --concurrency', async () => {
    const { stdout, stderr } = await project.run(
      'eslint',
      '--format',
      'json',
      '--concurrency',
      '2',
      'app',
    );
    expect(findingsIn(stdout, project.cwd)).toEqual(EXAMPLE_FINDINGS);
    // ESLint itself may remark that so few files are not worth two threads.
    expect(stderr.replace(/^.*(?:ESLintPoorConcurrencyWarning|--trace-warnings).*\n/gm, '')).toBe(
      '',
    );
  });

  it('lints beside @eslint/json and @eslint/markdown', async () => {
    project.write('data/a.json', '{ "a": 1, "a": 2 }');
    project.write('data/a.md', '# One\n\n### Three\n');
    project.write(
      'languages.js',
      `import json from '@eslint/json';
       import markdown from '@eslint/markdown';
       import guiderail from 'eslint-plugin-guiderail';
       export default [
         { files: ['**/*.json'], language: 'json/json', ...json.configs.recommended },
         ...markdown.configs.recommended,
         ...guiderail.configs.recommended,
       ];`,
    );
    expect(await lint(project, '--config', 'languages.js', 'app', 'data')).toEqual([
      ...EXAMPLE_FINDINGS,
      'data/a.json:1 json/no-duplicate-keys',
      'data/a.md:3 markdown/heading-increment',
    ]);
  });

  it("lints from a monorepo's root, with settings for each package", async () => {
    for (const [name, field] of [
      ['shop', 'id'],
      ['admin', 'errors'],
    ]) {
      project.write(`packages/${name}/src/f.graphql`, `fragment F on P { ${field} }`);
      project.write(
        `packages/${name}/src/save/m.graphql`,
        '#import "~/f.graphql"\nmutation { save { ...F } }',
      );
    }
    project.write(
      'packages/api/app/graphql/a_type.rb',
      'class AType < BaseObject\n  field :id, ID\nend\n',
    );
    project.write(
      'monorepo.js',
      `import guiderail from 'eslint-plugin-guiderail';
       export default [
         ...guiderail.configs.recommended,
         ...['shop', 'admin'].map((name) => ({
           files: ['packages/' + name + '/**/*.graphql'],
           settings: { guiderail: { aliases: { '~': 'packages/' + name + '/src' } } },
         })),
       ];`,
    );
    expect(await lint(project, '--config', 'monorepo.js', 'packages')).toEqual([
      'packages/api/app/graphql/a_type.rb:2 guiderail/require-description',
      'packages/shop/src/save/m.graphql:2 guiderail/mutation-requires-errors',
    ]);
  });

  it('tells of an unreadable schema once, with no stack', async () => {
    project.write(
      'lost.js',
      `import guiderail from 'eslint-plugin-guiderail';
       export default [...guiderail.configs.recommended, { settings: { guiderail: { schema: 'lost.graphql' } } }];`,
    );
    const { status, stderr } = await project.run('eslint', '--config', 'lost.js', 'app');
    expect(status).toBe(2);
    expect(stderr.match(/cannot read .*lost\.graphql: there is no such file/g)).toHaveLength(1);
    expect(stderr).not.toMatch(/^\s+at /m);
  });
});

it.each([9, 10])(
  'installs beside TypeScript 7 on ESLint %i, and its types check there',
  async (major) => {
    const project = await scratch.install(tarball, `eslint@${major}`, 'typescript@7');
    project.write(
      'config.ts',
      `import { defineConfig } from 'eslint/config';
     import guiderail, { withGuiderail, type GuiderailSettings } from 'eslint-plugin-guiderail';
     const settings: GuiderailSettings = { schema: 'schema.graphql' };
     export default defineConfig(guiderail.configs.strict, { plugins: { guiderail }, settings: { guiderail: settings } });
     export const wrapped = defineConfig(withGuiderail(defineConfig({ settings: { guiderail: settings } })));
     // @ts-expect-error: there is no such preset
     guiderail.configs.lenient;`,
    );
    expect(
      await project.run('tsc', '--noEmit', '--strict', '--module', 'nodenext', 'config.ts'),
    ).toEqual({
      status: 0,
      stdout: '',
      stderr: '',
    });
    expect(await lint(project, 'app')).toEqual(EXAMPLE_FINDINGS);
  },
);

it('lints on ESLint 9.0, and removes only the unused name from a # directive', async () => {
  const project = await scratch.install(tarball, 'eslint@9.0.0');
  expect(await lint(project, 'app')).toEqual(EXAMPLE_FINDINGS);
  const fileWith = (names) => `# eslint-disable ${names}\ntype Query {\n  id: ID\n}\n`;
  const used = 'guiderail/require-description';
  project.write('a.graphql', fileWith(`${used}, guiderail/enum-style`));
  expect(await project.run('eslint', '--fix', 'a.graphql')).toMatchObject({ status: 0 });
  expect(readFileSync(join(project.cwd, 'a.graphql'), 'utf8')).toBe(fileWith(used));
});

it("lints Ruby under Yarn's Plug'n'Play", async () => {
  const project = await scratch.installWithYarn(`eslint-plugin-guiderail@${tarball}`, 'eslint@^10');
  expect(existsSync(join(project.cwd, '.pnp.cjs'))).toBe(true);
  expect(await lint(project, 'app')).toEqual(EXAMPLE_FINDINGS);
});

it('installs from a git URL', async () => {
  const project = await scratch.install(await scratch.gitUrl(), 'eslint@10');
  expect(await lint(project, 'app')).toEqual(EXAMPLE_FINDINGS);
  await expectRedirectsChecked(project);
});

it.each([
  ['publint', 'run', '--strict'],
  ['attw', '--profile', 'esm-only'],
])('passes %s', async (name, ...args) => {
  const bin = fileURLToPath(new URL(`versions/node_modules/.bin/${name}`, import.meta.url));
  expect(await scratch.run(ROOT, bin, ...args, tarball)).toMatchObject({ status: 0 });
});
