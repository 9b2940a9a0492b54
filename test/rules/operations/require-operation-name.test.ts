import rule from '../../../eslint-plugin/rules/operations/require-operation-name.js';
import { graphql, js, testRule } from '../../support/rule-tester.js';

testRule(rule, {
  valid: [
    graphql('query A { id } fragment B on T { id } type Query { id: ID }'),
    graphql('{ id }', { filename: 'fixtures/file.graphql' }),
    js('gql`query ${name} { id }`'),
    js('gql`${header} { id }`'),
  ],
  invalid: [
    js('gql`«query» ($a: ID ${more}) ${directive} { id }`', { errors: ['anonymous'] }),
    graphql('«{» id }', { errors: ['anonymous'] }),
    graphql('«mutation» ($a: ID) { save { id } }', {
      errors: [{ messageId: 'anonymous', data: { kind: 'mutation', example: 'save' } }],
    }),
    js('gql`${fragment} «subscription» { ${field} }`', {
      errors: [{ messageId: 'anonymous', data: { kind: 'subscription', example: 'name' } }],
    }),
  ],
});
