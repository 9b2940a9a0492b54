import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { ROOT } from '../../scripts/docs/paths.js';
import { createProject } from '../support/project.js';

const rubyType = (word) =>
  `class AType < BaseObject\n  field :id, ID, null: true, description: 'Key of ${word}.'\nend\n`;

it.each([
  ['app/graphql/a_type.rb', rubyType('caf\u00E9')],
  ['a.js', '// caf\u00E9\ngql`type A { "Key." id: ID }`;'],
])('offers no fix in %s if it is not UTF-8, and says why', (name, text) => {
  const [finding, ...others] = createProject({ [name]: Buffer.from(text, 'latin1') }).lint(name);
  expect(others).toEqual([]);
  expect(finding.message).toMatch(/period.* not valid UTF-8/);
  expect(finding).not.toHaveProperty('fix');
});

it('does not let ESLint remove an unused directive from such a file', () => {
  const text = Buffer.from('# caf\u00E9\n# eslint-disable guiderail/enum-style\n{ id }', 'latin1');
  const [finding] = createProject({ 'a.graphql': text }).lint('a.graphql');
  expect(finding.message).toContain('Unused');
  expect(finding).not.toHaveProperty('fix');
});

it('fixes a UTF-8 file that really has a replacement character', () => {
  const name = 'app/graphql/a_type.rb';
  expect(createProject({ [name]: rubyType('\uFFFD') }).fix(name)).toContain("\uFFFD'");
});

it.each([
  ['app/graphql/a_type.rb', 'class AType < BaseObject\n  field :"a\u001B[2J\u202E", ID\nend\n'],
  ['a.graphql', '{ a "\u001B[2J\u202E" }'],
])('escapes control characters from %s', (name, text) => {
  const [{ message }] = createProject({}).lint(name, text);
  expect(message).toContain(String.raw`\u001B[2J\u202E`);
});

it.each([
  'directive @a @deprecated(reason: "Gone") on FIELD\nextend directive @a @b',
  'query { ...F(size: 1) } fragment F($size: Int) on Query { id }',
])('parses the syntax of graphql 17: %s', (text) => {
  expect(createProject({}).lint('a.graphql', text)).toEqual([]);
});

it('reads a GraphQL file that starts with front matter', () => {
  const text = '---\ntitle: Save # it\n---\n\nmutation { save { ok } }';
  expect(createProject({}).lint('a.graphql', text)).toMatchObject([
    { ruleId: 'guiderail/mutation-requires-errors', line: 5 },
  ]);
});

it('gives each file its own findings under oxlint', () => {
  const rules = ['no-cache-mutation', 'mutation-requires-errors'];
  const { cwd } = createProject({
    'a.js': 'cache.readQuery({ query }).phrases.pop();',
    'b.js': 'cache.readQuery({ query }).phrases.at(-1);',
    'c.tsx': '\n\nconst save: Doc = gql`mutation { save { ok } }`;',
    '.oxlintrc.json': JSON.stringify({
      jsPlugins: [{ name: 'guiderail', specifier: join(ROOT, 'dist/eslint-plugin/index.js') }],
      categories: { correctness: 'off' },
      rules: Object.fromEntries(rules.map((rule) => [`guiderail/${rule}`, 'error'])),
    }),
  });
  const args = [join(ROOT, 'node_modules/oxlint/bin/oxlint'), '--format', 'json'];
  const { stdout } = spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });
  const findings = JSON.parse(stdout).diagnostics.map(
    ({ filename, code, labels }) => `${filename}:${labels[0]?.span.line} ${code}`,
  );
  expect(findings.sort()).toEqual([
    'a.js:1 guiderail(no-cache-mutation)',
    'c.tsx:3 guiderail(mutation-requires-errors)',
  ]);
});
