import rule from '../../../eslint-plugin/rules/schema/time-type.js';
import { inEnum, inInput, inTemplate, inType } from '../../support/ruby-cases.js';
import { graphql, testRule } from '../../support/rule-tester.js';

const untyped = { errors: ['untyped'] };

testRule(rule, {
  valid: [
    graphql('type A { createdAt: Time }'),
    graphql('type A { format: String seat: Int at: String createdAtText: String }'),
    graphql('type A { charAt(index: Int): String insertAt: Int }'),
    graphql('input A { "Index of the first record" startAt: Int }'),
    graphql('type A { createdAt: String @deprecated(reason: "Use `created`") }'),
    graphql('query { createdAt }'),
    inTemplate('type A { createdAt: ${type} }'),
    inType('field :created_at, Types::TimeType'),
    inType('field :created_at, GraphQL::Types::ISO8601DateTime'),
    inType('field :created_at, time_type'),
    inType('field :created_at, resolver: CreatedAt'),
    inType('field :chat, String'),
    inEnum("value 'created_at', 'String'"),
  ],
  invalid: [
    graphql('type A { «createdAt»: String! }', untyped),
    graphql('type A { a(«changed_at»: [Int]): ID }', untyped),
    inTemplate('input A { "Unix time of the start" «startAt»: Int }', untyped),
    inType('field :«created_at», String', untyped),
    inType('field :«created_at», GraphQL::STRING_TYPE', untyped),
    inType('field :«created_at», type: GraphQL::Types::Int', untyped),
    inInput('argument :«due_at», Integer', {
      errors: [{ message: /input field `due_at`.*`Int`/ }],
    }),
  ],
});
