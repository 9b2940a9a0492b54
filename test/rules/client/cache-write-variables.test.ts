import rule from '../../../eslint-plugin/rules/client/cache-write-variables.js';
import { js, testRule } from '../../support/rule-tester.js';

const LIST =
  'const query = gql`query ($path: ID!, $status: Status!, $first: Int) { project(path: $path) { id phrases(status: $status, first: $first) { id } } }`;';
const FILTERED = LIST.replace('first: $first)', 'first: $first) @connection(key: "all")');
const variablesOf = (list) => (list ? `variables: ${list},` : '');
const write = (variables) => `cache.«writeQuery»({ query, ${variablesOf(variables)} data });`;
const update = (read, written) =>
  `const old = cache.readQuery({ query, ${variablesOf(read)} }); const data = add(old); ${write(written)}`;
const unmarked = (code) => js(code.replace(/[«»]/g, ''));

testRule(rule, {
  valid: [
    update('{ status }', '{ status }'),
    update('variables', 'variables'),
    update('{ status }', 'variables'),
    update('{ status, first: 20 }', '{ status }'),
    update('{ id }', '{ id: phrase.id }'),
    `cache.readQuery({ query, variables: { status } }); ${write('')}`,
    `cache.readQuery({ query, variables: { status: 'B' } }); ${update("{ status: 'A' }", "{ status: 'B' }")}`,
    `${LIST} ${write('{ status }')}`,
    `${LIST} ${write('{ ...others }')}`,
    `${FILTERED} ${update('{ path, status }', '{ path }')}`,
    `${LIST} cache.writeQuery({ query, ...options });`,
  ].map(unmarked),
  invalid: [
    js(`${LIST} ${write('{ path }')}`, { errors: ['required'] }),
    js(`${LIST} cache.«updateQuery»({ query }, add);`, { errors: ['required'] }),
    js(`${LIST} ${write('{ status }')}`, {
      options: [{ checkParents: true }],
      errors: ['required'],
    }),
    js(update('{ path, status }', '{ path }'), { errors: ['dropped'] }),
    js(update('this.variables', ''), { errors: ['dropped'] }),
    js(update('', '{ status }'), { errors: ['added'] }),
    js(update("{ status: 'A' }", "{ status: 'B' }"), { errors: ['changed'] }),
  ],
});
