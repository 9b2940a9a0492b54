import rule from '../../../eslint-plugin/rules/operations/require-possible-types.js';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';
import { createProject } from '../../support/project.js';
import { js, testRule } from '../../support/rule-tester.js';

const schema = fileURLToPath(new URL('fixtures/identities.graphql', import.meta.url));
const script = (setup, document, rest) =>
  js(`${setup}; gql\`${document}\``, { settings: { guiderail: { schema } }, ...rest });
const ON_NODE = '{ user { ... on Node { id } } }';

testRule(rule, {
  valid: [
    script('new InMemoryCache()', '{ node { id ... on User { name } } }'),
    script('new InMemoryCache({ possibleTypes })', ON_NODE),
    script('new InMemoryCache(options)', ON_NODE),
    script('new InMemoryCache({ ...options })', ON_NODE),
    script('import { InMemoryCache } from "apollo-cache-inmemory"; new InMemoryCache()', ON_NODE),
    script('createUrqlClient()', ON_NODE),
  ],
  invalid: [
    script('new InMemoryCache()', '{ user { ... on «Node» { id } } }', { errors: ['missing'] }),
    script(
      'new InMemoryCache({ typePolicies: { ...more } })',
      'fragment A on «Hit» { __typename }',
      { errors: ['missing'] },
    ),
  ],
});

const findings = (files, name) =>
  createProject({ 'package.json': '{}', ...files }, {}, 'all')
    .lint(name)
    .filter(({ ruleId }) => ruleId === 'guiderail/require-possible-types')
    .map(({ message }) => message);

it('finds the cache, and `possibleTypes`, in other files', () => {
  const files = {
    'schema.graphql':
      'type Query { node: Node } interface Node { id: ID } type User implements Node { id: ID }',
    'client.js': 'export const cache = new InMemoryCache();',
    'a.graphql': 'fragment A on Node { id }',
  };
  expect(findings(files, 'a.graphql')).toHaveLength(1);
  const more = { 'boot.js': 'cache.policies.addPossibleTypes(possibleTypes);' };
  expect(findings({ ...files, ...more }, 'a.graphql')).toEqual([]);
});
