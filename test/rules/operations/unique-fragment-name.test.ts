import rule from '../../../eslint-plugin/rules/operations/unique-fragment-name.js';
import { expect, it } from 'vitest';
import { createProject } from '../../support/project.js';
import { graphql, js, testRule } from '../../support/rule-tester.js';

const [ID, NAME] = ['fragment A on T { id }', 'fragment A on T { name }'];

testRule(rule, {
  valid: [
    graphql(`${ID} fragment B on T { name } query A { id }`),
    graphql(`${ID} fragment A on T {\n  # The same\n  id,\n}`),
    js('gql`fragment ${a} on T { id }`; gql`fragment ${b} on T { name }`'),
    js(`send(\`#graphql\n${ID}\`); send(\`#graphql\n${NAME}\`);`),
    js(`gql\`${ID}\`; gql\`${NAME}\``, { filename: 'file.test.js' }),
  ],
  invalid: [
    graphql(`${ID} fragment «A» on U { id }`, {
      errors: [{ messageId: 'clash', data: { name: 'A', file: 'this file' } }],
    }),
    js(`gql\`${ID}\`; gql\`fragment «A» on T { name }\``, { errors: ['clash'] }),
    js(`const a = \`#graphql\n${ID}\`; send(\`#graphql\nfragment «A» on T { name } \${a}\`);`, {
      errors: ['clash'],
    }),
  ],
});

const findings = (files, name) =>
  createProject({ 'package.json': '{}', ...files }, {}, 'all')
    .lint(name)
    .filter(({ ruleId }) => ruleId === 'guiderail/unique-fragment-name')
    .map(({ message }) => message);

it.each([
  ['lib/b.graphql', NAME, true],
  ['lib/b.ts', `export const b = gql\`${NAME}\`;`, true],
  ['lib/b.graphql', ID, false],
  ['lib/b.test.js', `gql\`${NAME}\``, false],
  ['__generated__/b.js', `gql\`${NAME}\``, false],
  ['ee/app/a.graphql', NAME, false],
])('compares with %s, holding %s', (path, text, clashes) => {
  const messages = findings({ 'app/a.graphql': ID, [path]: text }, 'app/a.graphql');
  expect(messages).toEqual(
    clashes ? [expect.stringContaining(`in \`${path}\` is also named \`A\``)] : [],
  );
});

it('compares with another package only what is imported from it', () => {
  const files = { 'one/package.json': '{}', 'two/package.json': '{}', 'two/b.graphql': NAME };
  expect(findings({ ...files, 'one/a.graphql': ID }, 'one/a.graphql')).toEqual([]);
  const importing = `#import "../two/b.graphql"\n${ID}`;
  expect(findings({ ...files, 'one/a.graphql': importing }, 'one/a.graphql')).toHaveLength(1);
});
