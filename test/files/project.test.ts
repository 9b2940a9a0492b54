import { Linter } from 'eslint';
import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { Project } from '../../eslint-plugin/files/project.js';
import { openCommit } from '../../eslint-plugin/host/commit.js';
import { workingTree } from '../../eslint-plugin/host/working-tree.js';
import guiderail from '../../eslint-plugin/index.js';
import { PROJECT_SETTING } from '../../eslint-plugin/rules/file-context.js';
import { createProject } from '../support/project.js';

const schemaWith = (field) => `type Query { a: Int }
type Mutation { save: SavePayload }
type SavePayload { ok: Boolean ${field}: [String!]! }`;

const serverWith = (field) => ({
  'Gemfile.lock': '    graphql (2.3.0)',
  'app/graphql/app_schema.rb':
    'class AppSchema < GraphQL::Schema\n  query Root\n  mutation Root\nend',
  'app/graphql/root.rb': 'class Root < GraphQL::Schema::Object\n  field :save, mutation: Save\nend',
  'app/graphql/save.rb': `class Save < GraphQL::Schema::Mutation
  field :ok, Boolean
  field :${field}, [String], null: false
end`,
});

/** A repository whose only commit has `before`, and whose working tree has `after`. */
function twoRevisions(before, after) {
  const folder = createProject(before);
  const { cwd } = folder;
  const git = (...args) =>
    execFileSync('git', ['-c', 'user.name=A', '-c', 'user.email=a@example.com', ...args], { cwd });
  git('init', '--quiet');
  git('add', '.');
  git('commit', '--quiet', '--no-gpg-sign', '--message', 'Start');
  for (const name of Object.keys(before)) rmSync(join(cwd, name));
  for (const [name, text] of Object.entries(after)) folder.write(name, text);
  const lintIn = (project) => (text) => {
    const config = [...guiderail.configs.essential, { settings: { [PROJECT_SETTING]: project } }];
    return new Linter({ cwd })
      .verify(text, config, join(cwd, 'save.graphql'))
      .map(({ message }) => message);
  };
  return [
    new Project(openCommit(cwd, 'HEAD'), cwd, 'frozen'),
    new Project(workingTree, cwd, 'frozen'),
  ].map(lintIn);
}

describe('a commit and the working tree, in one process', () => {
  it.each([
    [
      'one schema file',
      { 'schema.graphql': schemaWith('errors') },
      { 'schema.graphql': schemaWith('problems') },
    ],
    [
      'a file that moved',
      { 'api/old.graphqls': schemaWith('errors') },
      { 'api/new.graphqls': schemaWith('problems') },
    ],
    ['Ruby classes', serverWith('errors'), serverWith('problems')],
    [
      'a config that imports its path',
      {
        'codegen.ts': "import { schema } from './paths'; export default { schema };",
        'paths.ts': "export const schema = 'a.sdl';",
        'a.sdl': schemaWith('errors'),
      },
      {
        'codegen.ts': "import { schema } from './paths'; export default { schema };",
        'paths.ts': "export const schema = 'b.sdl';",
        'b.sdl': schemaWith('problems'),
      },
    ],
  ])('each have their own schema, from %s', (_, before, after) => {
    const [committed, current] = twoRevisions(before, after);
    const operation = 'mutation Save { save { ok } }';
    for (let round = 0; round < 2; round++) {
      expect(committed(operation)).toEqual([expect.stringContaining('`errors`')]);
      expect(current(operation)).toEqual([expect.stringContaining('`problems`')]);
    }
  });

  it('each have their own fragments', () => {
    const filesWith = (selection) => ({
      'schema.graphql': schemaWith('errors'),
      'result.graphql': `fragment Result on SavePayload { ${selection} }`,
    });
    const [committed, current] = twoRevisions(filesWith('errors'), filesWith('ok'));
    const operation = 'mutation Save { save { ...Result } }';
    expect([
      current(operation).length,
      committed(operation).length,
      current(operation).length,
    ]).toEqual([1, 0, 1]);
  });
});
