import rule from '../../../eslint-plugin/rules/client/optimistic-response-shape.js';
import { js, testRule } from '../../support/rule-tester.js';

const FRAGMENT = 'fragment Text on Phrase { text }';
const guess = (selection, response) =>
  `client.mutate({ mutation: gql\`mutation { save { ${selection} } } ${FRAGMENT}\`, optimisticResponse: ${response} });`;
const phrase = (selection, object) =>
  guess(`phrase { ${selection} }`, `{ save: { phrase: ${object} } }`);

testRule(rule, {
  valid: [
    guess('errors', '{ save: { errors: [] } }'),
    guess('errors', '{ save: null }'),
    guess('errors', 'buildResponse(id)'),
    guess('problems: errors', '{ save: { problems: [] } }'),
    phrase('id text', '{ ...phrase, text }'),
    phrase('id text @include(if: $full) seen @client', "{ __typename: 'Phrase', id }"),
    phrase('id ...Text ...Unknown', "{ __typename: 'Note', id }"),
    phrase('text', '{ text }'),
    `import { commitMutation } from 'react-relay'; ${guess('errors', '{}').replace('client.mutate(', 'commitMutation(env, ')}`,
  ].map((code) => js(code)),
  invalid: [
    ...[
      guess('errors', '«{» errors: [] }'),
      guess('errors count', '() => ({ save: «{» count: 1 } })'),
      guess('phrases { text }', '{ save: { phrases: ids.map((id) => («{» id })) } }'),
      phrase('id ...Text', "«{» __typename: 'Phrase', id }"),
    ].map((code) => js(code, { errors: ['fields'] })),
    js(phrase('id', '«{» id }'), { errors: ['typename'] }),
    js(phrase('...Text', '«{» text }'), { errors: ['typename'] }),
  ],
});
