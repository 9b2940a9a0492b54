import rule from '../../../eslint-plugin/rules/operations/connection-page-info.js';
import { graphql, js, testRule } from '../../support/rule-tester.js';
import { after, before, withSchema } from './cases.js';

const suggesting = (code, fields, inLanguage = graphql) =>
  inLanguage(before(code), {
    errors: [
      {
        messageId: 'missing',
        suggestions: [{ messageId: 'add', output: after(code, ` pageInfo { ${fields} }`) }],
      },
    ],
  });

testRule(rule, {
  valid: [
    graphql('{ list(first: 5) { nodes { id } } }'),
    graphql('{ list(after: $a) { pageInfo { hasNextPage endCursor } } }'),
    graphql('{ list(before: $b) { pageInfo { hasPreviousPage startCursor } } }'),
    graphql('{ list(after: $a) { edges { cursor } pageInfo { hasNextPage } } }'),
    graphql('{ list(after: $a) { page: pageInfo { more: hasNextPage end: endCursor } } }'),
    graphql('{ list(after: $a) { pageInfo { hasNextPage } pageInfo { endCursor } } }'),
    graphql('{ list(after: $a) { pageInfo @include(if: $b) { hasNextPage endCursor } } }'),
    graphql(
      '{ list(after: $a) { pageInfo { ...P } } } fragment P on PageInfo { hasNextPage endCursor }',
    ),
    graphql(
      '{ list(after: $a) { nodes { id } } ...P } fragment P on Query { list(after: $a) { pageInfo { hasNextPage endCursor } } }',
    ),
    graphql('{ list(after: $a) { pageInfo { ...Unknown } } }'),
    graphql('{ list(after: $a) { nodes { id } ...Unknown } }'),
    graphql('{ list(after: null) { nodes { id } } }'),
    graphql('{ list(after: $a) { id } }'),
    graphql('{ list(after: $a) }'),
    graphql('{ list(filter: { after: $a }) { nodes { id } } }'),
    graphql('{ list(createdAfter: $a) { nodes { id } } }'),
    graphql('{ list(after: "2024-01-31") { nodes { id } } }'),
    graphql('{ list(after: 1700000000) { nodes { id } } }'),
    graphql('query ($a: Time!) { list(after: $a) { nodes { id } } }'),
    graphql('query ($a: ISO8601Date) { list(before: $a) { nodes { id } } }'),
    graphql('fragment F on Query { list(after: $startDate) { nodes { id } } }'),
    graphql('{ list(after: $a) @client { nodes { id } } }'),
    graphql('{ local @client { list(after: $a) { nodes { id } } } }'),
    js('gql`{ list(after: $a) { nodes { id } ${paging} } }`'),
    withSchema('{ edits(after: $a) { nodes { id } } }'),
    withSchema('{ recent(after: $a) { nodes { id } } }'),
    withSchema('{ feed(after: $a) { pageInfo { hasNextPage } } }'),
  ],
  invalid: [
    suggesting('{ «list»(after: $a) { nodes { id }‸ } }', 'hasNextPage endCursor'),
    suggesting('{ «list»(after: "Y3Vyc29y") { edges { cursor }‸ } }', 'hasNextPage'),
    suggesting(
      '{ «list»(before: $b) { pageInfo { hasNextPage endCursor }‸ } }',
      'hasPreviousPage startCursor',
    ),
    suggesting(
      '{ «list»(after: $a, before: $b) { edges { cursor }‸ } }',
      'hasNextPage hasPreviousPage',
    ),
    suggesting('{ «list»(after: $a) { pageInfo { hasNextPage } nodes { cursor }‸ } }', 'endCursor'),
    suggesting('{ «list»(after: $a) { nodes { ...Unknown }‸ } }', 'hasNextPage endCursor'),
    suggesting(
      'query ($updateCursor: TimelineCursor) { «list»(after: $updateCursor) { edges { cursor }‸ } }',
      'hasNextPage',
    ),
    suggesting('fragment F on P { a: «list»(after: $a) { edges { cursor }‸ } }', 'hasNextPage'),
    suggesting('gql`{ «list»(after: "${cursor}") { edges { cursor }‸ } }`', 'hasNextPage', js),
    withSchema('{ «phrases»(after: $a) { total } }', {
      errors: ['missing'],
      output: '{ phrases(after: $a) { total pageInfo { hasNextPage endCursor } } }',
    }),
    withSchema('{ «phrases»(after: $a) { pageInfo: total } }', { errors: ['missing'] }),
  ],
});
