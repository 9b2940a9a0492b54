import rule from '../../../eslint-plugin/rules/schema/nullable-mutation-result.js';
import {
  inMutation,
  inResolver,
  inRoot,
  inTemplate,
  inType,
  suggesting,
} from '../../support/ruby-cases.js';
import { graphql, testRule } from '../../support/rule-tester.js';

const relaxes = (test, before, after) => suggesting(test, 'nonNull', 'makeNullable', before, after);

testRule(rule, {
  valid: [
    graphql('type Mutation { a(id: ID!): Payload }'),
    graphql('type Mutation { a: [Payload!] }'),
    graphql('type Query { a: Payload! }'),
    graphql('type MutationLog { a: ID! }'),
    graphql('schema { mutation: Writes } type Mutation { a: ID! }'),
    inRoot('field :a, mutation: Create'),
    inRoot('field :a, PayloadType, null: true'),
    inRoot('field :a, PayloadType, null: nullable?'),
    inRoot('field :a, [PayloadType, { null: false }]'),
    inType('field :a, ID, null: false'),
    inMutation('field :errors, [String], null: false'),
    inMutation('null true'),
    inResolver('type PhraseType, null: false'),
  ],
  invalid: [
    relaxes(graphql('type Mutation { a: «[Payload!]!» }'), ']!', ']'),
    relaxes(graphql('schema { mutation: Writes } type Writes { a: «ID!» }'), '!', ''),
    relaxes(inTemplate('extend type Mutation { a: «${type}!» }'), '!', ''),
    relaxes(inRoot('field :a, PayloadType, null: «false»'), 'false', 'true'),
    relaxes(inRoot("field :a, '«PayloadType!»'"), '!', ''),
    relaxes(inRoot('mount_mutation Create, null: «false»'), 'false', 'true'),
    relaxes(inType('field :a, mutation: Create, null: «false»'), 'false', 'true'),
    relaxes(inMutation('null «false»'), 'false', 'true'),
    relaxes(inMutation('type PhraseType, null: «false»'), 'false', 'true'),
  ],
});
