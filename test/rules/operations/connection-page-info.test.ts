import rule from '../../../eslint-plugin/rules/operations/connection-page-info.js';
import { graphql, js, testRule } from '../../support/rule-tester.js';
import { after, before, withSchema } from './cases.js';

const adding = (code, added, inLanguage = graphql) =>
  inLanguage(before(code), {
    errors: [
      { messageId: 'missing', suggestions: [{ messageId: 'add', output: after(code, added) }] },
    ],
  });
const suggesting = (code, fields, inLanguage) =>
  adding(code, ` pageInfo { ${fields} }`, inLanguage);

const ROWS_FRAGMENT = 'fragment Rows on Query { list(after: $a) { nodes { id } } }';
const PAGE = 'list(after: $a) { pageInfo { hasNextPage endCursor } }';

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
    graphql(`${ROWS_FRAGMENT} query A { ...Rows ${PAGE} }`),
    graphql(`${ROWS_FRAGMENT} fragment Outer on Query { ...Rows } query A { ...Outer ${PAGE} }`),
    graphql(`{ a { list(after: $a) { nodes { id } } } a { ${PAGE} } }`),
    js(`const rows = gql\`${ROWS_FRAGMENT}\`; gql\`{ ...Rows ${PAGE} } \${rows}\``),
    js(
      'import { graphql } from "solid-relay"; graphql`{ list(after: $a) @connection(key: "k") { edges { node { id } } } }`',
    ),
    js('graphql`{ all: list(after: $a) @connection(key: "Page_all") { edges { node { id } } } }`'),
    withSchema('{ phrases(after: $a) { total __typename } }'),
    withSchema('{ edits(after: $a) { nodes { id } } }'),
    withSchema('{ recent(after: $a) { nodes { id } } }'),
    withSchema('{ feed(after: $a) { pageInfo { hasNextPage } } }'),
  ],
  invalid: [
    suggesting('{ «list»(after: $a) { nodes { id }‸ } }', 'hasNextPage endCursor'),
    suggesting('{ «list»(after: "Y3Vyc29y") { edges { cursor }‸ } }', 'hasNextPage'),
    adding('{ «list»(before: $b) { pageInfo { endCursor‸ } } }', ' hasPreviousPage startCursor'),
    adding('{ «list»(after: $a) { page: pageInfo { endCursor‸ } } }', ' hasNextPage'),
    suggesting('{ «list»(after: $a) { pageInfo @skip(if: $b) { endCursor }‸ } }', 'hasNextPage'),
    graphql('{ «list»(after: $a) { pageInfo { endCursor hasNextPage: total } } }', {
      errors: [{ messageId: 'missing', suggestions: [] }],
    }),
    suggesting(
      `${ROWS_FRAGMENT.replace('list', '«list»').replace('} }', '}‸ }')} query A { ...Rows ${PAGE} } query B { ...Rows }`,
      'hasNextPage endCursor',
    ),
    suggesting(
      '{ a { «list»(after: $a) { nodes { id }‸ } } b { list { pageInfo { hasNextPage endCursor } } } }',
      'hasNextPage endCursor',
    ),
    suggesting(
      'gql`{ «list»(after: $a) @connection(key: "list") { edges { cursor }‸ } }`',
      'hasNextPage',
      js,
    ),
    suggesting(
      '{ «list»(after: $a, before: $b) { edges { cursor }‸ } }',
      'hasNextPage hasPreviousPage',
    ),
    adding('{ «list»(after: $a) { pageInfo { hasNextPage‸ } nodes { cursor } } }', ' endCursor'),
    suggesting('{ «list»(after: $a) { nodes { ...Unknown }‸ } }', 'hasNextPage endCursor'),
    suggesting(
      'query ($updateCursor: TimelineCursor) { «list»(after: $updateCursor) { edges { cursor }‸ } }',
      'hasNextPage',
    ),
    suggesting('fragment F on P { a: «list»(after: $a) { edges { cursor }‸ } }', 'hasNextPage'),
    suggesting('gql`{ «list»(after: "${cursor}") { edges { cursor }‸ } }`', 'hasNextPage', js),
    withSchema('{ «phrases»(after: $a) { nodes { id } } }', {
      errors: ['missing'],
      output: '{ phrases(after: $a) { nodes { id } pageInfo { hasNextPage endCursor } } }',
    }),
    withSchema('{ «phrases»(after: $a) { pageInfo: nodes { id } } }', { errors: ['missing'] }),
  ],
});
