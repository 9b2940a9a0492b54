import rule from '../../../eslint-plugin/rules/operations/alias-requires-typename.js';
import { graphql, js, testRule } from '../../support/rule-tester.js';
import { after, before } from './cases.js';

const fixing = (code, added = ' __typename', inLanguage = graphql) =>
  inLanguage(before(code), { errors: ['missing'], output: after(code, added) });

testRule(rule, {
  valid: [
    graphql('{ phrase { id } }'),
    graphql('{ phrase { label: key } }'),
    graphql('{ a: phrase { __typename } }'),
    graphql('{ a: phrase { ... on Phrase { __typename } } }'),
    graphql('{ a: phrase { ...F } } fragment F on Phrase { __typename }'),
    graphql('{ a: phrase { ...Unknown } }'),
    graphql('{ a: phrase { id } a: phrase { __typename } }'),
    graphql('{ a: phrase @client { id } }'),
    graphql('type Query { a: Phrase }'),
    js('gql`{ a: phrase { ${fields} } }`'),
    js('gql`{ ${alias}: phrase { id } }`'),
  ],
  invalid: [
    fixing('{ «a»: phrase { id‸ } }'),
    fixing('{ «a»: phrase { kind: __typename‸ } }'),
    fixing('{ «a»: phrase { user { __typename }‸ } __typename }'),
    fixing('fragment F on P {\n  «a»: phrase {\n    id‸\n  }\n}', '\n    __typename'),
    fixing('gql`{ «a»: phrase { id‸ } }`', ' __typename', js),
  ],
});
