import rule from '../../../eslint-plugin/rules/operations/select-id.js';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';
import { createProject } from '../../support/project.js';
import { graphql, js, testRule } from '../../support/rule-tester.js';
import { after, before } from './cases.js';

const schema = fileURLToPath(new URL('fixtures/identities.graphql', import.meta.url));
const settings = { guiderail: { schema } };
const valid = (code, inLanguage = graphql) => inLanguage(code, { settings });
const fixing = (code, added, inLanguage = graphql) =>
  inLanguage(before(code), { settings, errors: ['missing'], output: after(code, added) });

testRule(rule, {
  valid: [
    graphql('{ user { name } }'),
    valid('{ user { id name } stats { total } }'),
    valid('{ user { key: id } }'),
    valid('{ user { ...A } } fragment A on User { ...B } fragment B on Node { id }'),
    valid('{ user { name } user { id } }'),
    valid('{ user { name ...Unknown } }'),
    valid('{ user { nickname } }'),
    valid('{ user @client { name } }'),
    valid('{ node { id ... on User { name } } }'),
    valid('{ node { ... on User { id name } } }'),
    valid('{ hit { ... on Node { id } ... on User { name } ... on Stats { total } } }'),
    valid('fragment A on User { name }'),
    valid('gql`{ user { name ${more} } }`', js),
    valid('import { graphql } from "react-relay"; graphql`{ user { name } }`', js),
    valid('request(`#graphql\n{ user { name } }`)', js),
    graphql('{ user { name } }', { settings, filename: 'spec/file.graphql' }),
  ],
  invalid: [
    fixing('{ «user» { ‸name } }', 'id '),
    fixing('{ «note» { ‸text } }', '_id '),
    fixing('{\r\n  «user» {\r\n    ‸name\r\n  }\r\n}', 'id\r\n    '),
    fixing('{ «user» {\n  # Shown in the header\n  name‸\n} }', '\n  id'),
    fixing('{ user { id «friend» { ‸...A } } } fragment A on User { name }', 'id '),
    fixing('{ hit { ... on Team { id } ... on «User» { ‸name } } }', 'id '),
    fixing('{ node { ... on «User» { ‸name } } }', 'id '),
    fixing('gql`#graphql\n{ «user» { ‸name } }`', 'id ', js),
    graphql('{ mixed { ... on User { id } ... on «Legacy» { name } } }', {
      settings,
      errors: ['missing'],
    }),
  ],
});

const findings = (files, name) =>
  createProject({ 'package.json': '{}', ...files }, {}, 'all')
    .lint(name)
    .filter(({ ruleId }) => ruleId === 'guiderail/select-id')
    .map(({ message }) => message);

it.each([
  ["{ User: { keyFields: ['email', 'team', ['id']] } }", /Select `email` and `team`\.$/],
  ["{ 'User': { keyFields: ['name'] } }", undefined],
  ['{ User: { keyFields: false } }', undefined],
  ['{ User: { keyFields(user) { return user.name; } } }', undefined],
  ["{ dataIdFromObject: (o) => (o.__typename === 'User' ? o.name : o.id) }", undefined],
  ["{ Team: { keyFields: ['name'] } }", /Select `id`\.$/],
])('goes by the policies %s', (policies, message) => {
  const files = {
    'schema.graphql':
      'type Query { user: User } type User { id: ID, name: String, email: String, team: Team } type Team { id: ID }',
    'cache.ts': `export const policies: Policies = ${policies};`,
    'cache.test.ts': 'const policies = { User: { keyFields: false } };',
    'a.graphql': 'query A { user { name } }',
  };
  expect(findings(files, 'a.graphql')).toEqual(message ? [expect.stringMatching(message)] : []);
});
