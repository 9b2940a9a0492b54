import { expect, it } from 'vitest';
import { createProject } from '../support/project.js';

const EXTENSION = 'extend type Query { draft: String }';

it.each([
  ['state/draft.graphql', '{ draft @client }'],
  ['state/queries/local/draft.gql', '{ project { ... { draft @client } } }'],
])('takes SDL for local state when %s selects its field with @client', (path, query) => {
  expect(createProject({ [path]: query }).lint('state/types.graphql', EXTENSION)).toEqual([]);
});

it('takes a template for local state when the same script selects its field with @client', () => {
  expect(createProject({}).lint('a.js', `gql\`${EXTENSION}\`; gql\`{ draft @client }\`;`)).toEqual(
    [],
  );
});

it.each([
  [
    'the field is selected from the server',
    'state/draft.graphql',
    '{ draft other @client }',
    EXTENSION,
  ],
  ['the operation lies elsewhere', 'client/draft.graphql', '{ draft @client }', EXTENSION],
  [
    'the type is defined, not extended',
    'state/draft.graphql',
    '{ draft @client }',
    'type Query { draft: String }',
  ],
])("takes SDL for a server's when %s", (_, path, query, sdl) => {
  const project = createProject({ [path]: query });
  expect(project.rulesRaisedBy('state/types.graphql', sdl)).toEqual(['require-description']);
});
