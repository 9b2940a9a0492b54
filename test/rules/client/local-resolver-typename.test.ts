import rule from '../../../eslint-plugin/rules/client/local-resolver-typename.js';
import { js, testRule } from '../../support/rule-tester.js';

const resolvers = (fields, type = 'Query') =>
  `import { gql } from '@apollo/client'; export default { ${type}: { ${fields} } };`;

testRule(rule, {
  valid: [
    js('export default { Query: { draft: () => ({ text }) } };'),
    js(resolvers('draft: () => ({ __typename: "Draft", text })')),
    js(resolvers('draft: () => ({ ...stored, text })')),
    js(resolvers('draft: () => load(), count: () => 1')),
    js(resolvers('save: () => ({ errors: [] })', 'Mutation')),
    js(resolvers('fields: { draft: () => ({ text }) }')),
  ],
  invalid: [
    js(resolvers('draft: () => («{» text })'), { errors: ['missing'] }),
    js(resolvers('drafts: () => get().then((all) => all.map((text) => («{» text })))'), {
      errors: ['missing'],
    }),
  ],
});
