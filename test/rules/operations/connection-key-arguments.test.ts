import rule from '../../../eslint-plugin/rules/operations/connection-key-arguments.js';
import { expect, it } from 'vitest';
import { createProject } from '../../support/project.js';
import { graphql, js, testRule } from '../../support/rule-tester.js';
import { after, before } from './cases.js';

const list = (args, directive) => `{ list(${args}) @connection(${directive}) { nodes { id } } }`;
const adding = (code, added, inLanguage = graphql) =>
  inLanguage(before(code), {
    errors: [
      { messageId: 'missing', suggestions: [{ messageId: 'add', output: after(code, added) }] },
    ],
  });
const options = [{ pageArguments: true }];

testRule(rule, {
  valid: [
    graphql('{ list(status: $s) { nodes { id } } }'),
    graphql(list('status: $s, first: $n, after: $a', 'key: "k", filter: ["status"]')),
    graphql(list('status: OPEN, where: { mine: true }', 'key: "k"')),
    graphql(list('page: $p, per_page: $n, offset: $o, limit: $l', 'key: "k"')),
    graphql(list('status: $s', 'key: $key')),
    graphql(list('status: $s', 'key: "k", filter: $names')),
    graphql(list('after: $a', 'key: "k", filter: ["after"]')),
    graphql(list('after: $startDate', 'key: "k", filter: ["after"]'), { options }),
    js(`gql\`${list('status: $s', 'key: "k-${status}"')}\``),
    js(`import { graphql } from 'react-relay'; graphql\`${list('status: $s', 'key: "k"')}\``),
  ],
  invalid: [
    adding(list('«status»: $s, first: 5', 'key: "k"‸'), ', filter: ["status"]'),
    adding(list('«sort»: [{ by: $by }]', 'key: "k", filter: [‸]'), '"sort"'),
    adding(list('status: $s, «sort»: $o', 'key: "k", filter: ["status"‸]'), ', "sort"'),
    adding(list('«after»: $startDate', 'key: "k"‸'), ', filter: ["after"]'),
    adding(`gql\`${list('«q»: $q', 'key: "k"‸')}\``, ', filter: ["q"]', js),
    graphql(list('after: $a', 'key: "k", filter: [«"after"»]'), { options, errors: ['page'] }),
  ],
});

const findings = (files, name) =>
  createProject({ 'package.json': '{}', ...files }, {}, 'all')
    .lint(name)
    .filter(({ ruleId }) => ruleId === 'guiderail/connection-key-arguments')
    .map(({ message }) => message);

it.each([
  ["['status']", '', [expect.stringMatching(/^`sort` is not in the `keyArgs` of `Query.list`/)]],
  ["['status', 'sort', ['by']]", '@connection(key: "k")', []],
  ['false', '', []],
  ['keysFor(type)', '@connection(key: "k")', []],
])('goes by a field policy with keyArgs: %s', (keyArgs, directive, expected) => {
  const files = {
    'schema.graphql':
      'type Query { list(status: String, sort: String, first: Int): [Row] } type Row { id: ID }',
    'cache.js': `export const policies = { Query: { fields: { list: { keyArgs: ${keyArgs} } } } };`,
    'a.graphql': `query A { list(status: $s, sort: $o, first: $n) ${directive} { id } }`,
  };
  expect(findings(files, 'a.graphql')).toEqual(expected);
});
