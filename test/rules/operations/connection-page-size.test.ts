import rule from '../../../eslint-plugin/rules/operations/connection-page-size.js';
import { graphql, js, testRule } from '../../support/rule-tester.js';
import { after, before, withSchema } from './cases.js';

const suggesting = (code, added, inLanguage = graphql) =>
  inLanguage(before(code), {
    errors: [
      { messageId: 'missing', suggestions: [{ messageId: 'add', output: after(code, added) }] },
    ],
  });
const withoutEdit = (code, messageId) =>
  graphql(code, { errors: [{ messageId, suggestions: [] }] });

testRule(rule, {
  valid: [
    graphql('{ list { nodes { id } } }'),
    graphql('{ list(last: 5) { nodes { id } } }'),
    graphql('{ list(first: 5, after: $a) { nodes { id } } }'),
    graphql('{ list(last: $n, before: $b) { nodes { id } } }'),
    graphql('{ list(first: $f, last: $l, after: $a, before: $b) { nodes { id } } }'),
    graphql('{ list(first: 5, after: $a, before: null) { nodes { id } } }'),
    graphql('{ list(limit: 5, after: $a) { nodes { id } } }'),
    graphql('{ list(after: $a) { id } }'),
    graphql('{ list(after: $a) { ...Unknown } }'),
    graphql('{ list(after: $a) @client { nodes { id } } }'),
    graphql('query ($b: Date) { list(first: 5, after: $a, before: $b) { nodes { id } } }'),
    js('gql`{ list(first: ${size}, after: $a) { nodes { id } } }`'),
    js('gql`{ list(${end}: 5, after: $a) { nodes { id } } }`'),
    js('gql`{ list(after: $a ${more}) { nodes { id } } }`'),
    withSchema('{ phrases(after: $a) { total } }'),
    withSchema('{ sized(after: $a) { nodes { id } } }'),
    withSchema('{ unsized(after: $a) { nodes { id } } }'),
    withSchema('{ edits(after: $a) { nodes { id } } }'),
  ],
  invalid: [
    suggesting('{ «list»(‸after: $a) { nodes { id } } }', 'first: 20, '),
    suggesting(
      '{ «list»(\r\n  q: 1\r\n  ‸before: $b\r\n) { edges { cursor } } }',
      'last: 20\r\n  ',
    ),
    suggesting('gql`{ «list»(‸after: "${cursor}") { nodes { id } } }`', 'first: 20, ', js),
    suggesting('{ «phrases»(‸after: $a) { nodes { id } } }', 'first: 20, ', withSchema),
    graphql('{ «list»(last: 5, after: $a) { nodes { id } } }', {
      errors: [
        {
          messageId: 'wrongEnd',
          suggestions: [
            { messageId: 'rename', output: '{ list(first: 5, after: $a) { nodes { id } } }' },
          ],
        },
      ],
    }),
    withoutEdit('{ «list»(first: null, after: $a) { nodes { id } } }', 'missing'),
    withoutEdit('{ «list»(after: $a, before: $b) { nodes { id } } }', 'missing'),
    withoutEdit('{ «list»(first: 5, after: $a, before: $b) { nodes { id } } }', 'wrongEnd'),
  ],
});
