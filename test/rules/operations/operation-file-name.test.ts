import { expect, it } from 'vitest';
import rule from '../../../eslint-plugin/rules/operations/operation-file-name.js';
import { createProject } from '../../support/project.js';
import { graphql, js, testRule } from '../../support/rule-tester.js';

const named = (filename, code, rest) =>
  graphql(code, { filename, options: [{ always: true }], ...rest });
const needing = (kind, extension = 'graphql') => ({
  errors: [{ messageId: 'suffix', data: { kind, extension } }],
});

testRule(rule, {
  valid: [
    named('a.query.graphql', 'fragment B on T { id } query A { id }'),
    named('a.mutation.ee.gql', 'mutation A { id }'),
    named('a.fragment.graphql', 'fragment A on T { id }'),
    named('a.graphql', 'query A { id } mutation B { id }'),
    named('a.graphql', 'type Query { id: ID }'),
    named('spec/a.graphql', '{ id }'),
    js('gql`query A { id }`'),
  ],
  invalid: [
    named('query.graphql', '«query» A { id }', needing('query')),
    named('a.query.gql', '«mutation» A { id } mutation B { id }', needing('mutation', 'gql')),
    named('a.fragment.graphql', 'fragment B on T { id } «{» id }', needing('query')),
    named('a.fragment.d/b.graphql', '«fragment» A on T { id }', needing('fragment')),
  ],
});

it.each([
  ['a.graphql', ['b.query.graphql', 'c.query.graphql'], ['operation-file-name']],
  ['a.graphql', ['b.query.graphql', 'c.graphql'], []],
  ['a.mutation.graphql', [], ['operation-file-name']],
])('by default judges %s beside %j', (name, others, raised) => {
  const files = Object.fromEntries([name, ...others].map((each) => [each, 'query A { id }']));
  expect(createProject(files, {}, 'all').rulesRaisedBy(name)).toEqual(raised);
});
