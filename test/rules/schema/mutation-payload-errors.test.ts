import rule from '../../../eslint-plugin/rules/schema/mutation-payload-errors.js';
import { inMutation, inResolver, inTemplate, suggesting } from '../../support/ruby-cases.js';
import { graphql, ruby, testRule } from '../../support/rule-tester.js';

const ROOT = 'type Mutation { phraseCreate(key: ID): Result }';
const userErrors = { options: [{ fields: ['userErrors'] }] };
const resolve = (body, rest?) =>
  inMutation(
    `field :${rest ? 'user_errors' : 'errors'}, [String]\n  def resolve\n    ${body}\n  end`,
    rest,
  );
const rooted = (body, rest?) =>
  ruby(`class Create < GraphQL::Schema::Mutation\n  ${body}\nend`, rest);
const strictly = { options: [{ requirePayload: true }] };
const typed = (type, rest?) =>
  ruby(
    `class SavePayload < GraphQL::Schema::Object\n  field :errors, [String]\nend
class Phrase < GraphQL::Schema::Object\n  field :id, ID\nend
class Create < GraphQL::Schema::Mutation\n  type ${type}\nend`,
    { ...strictly, ...rest },
  );
const adds = (test, before, after) => suggesting(test, 'hash', 'addEmpty', before, after);
const addsAfterId = (body) => adds(resolve(body), 'id: 1', 'id: 1, errors: []');

testRule(rule, {
  valid: [
    graphql('type Mutation { _empty: String a: Elsewhere }', {
      options: [{ requirePayload: true }],
    }),
    graphql('union Outcome = PhraseCreatePayload | Problem type PhraseCreatePayload { id: ID }'),
    graphql(`${ROOT} type Result { errors: [String!]! }`),
    graphql(`${ROOT} type Result { id: ID } extend type Result { errors: [String!]! }`),
    graphql(`${ROOT} type Result { userErrors: [Problem!]! }`, userErrors),
    graphql(`${ROOT} extend type Result { id: ID }`),
    graphql(`${ROOT} union Result = Phrase | Problem`),
    graphql(ROOT),
    graphql('type Mutation { ping: Boolean }'),
    graphql('type Mutation { phrases: Writes } type Writes { create(key: ID): ID }'),
    graphql('type JwtPayload { id: ID } type PhraseUpdatedPayload { id: ID }'),
    graphql('type Query { last: PhraseCreatePayload } type PhraseCreatePayload { id: ID }'),
    inTemplate(`${ROOT} type Result { \${name}: [String] }`),
    resolve('{ id: 1, errors: [] }'),
    resolve("{ 'errors' => [] }"),
    resolve('{ id: 1, errors: }'),
    resolve('{ user_errors: [] }', userErrors),
    resolve('{ id: 1, **status }'),
    resolve('{ key => 1 }'),
    resolve('{ id: 1 }.merge(status)'),
    resolve('result = { id: 1 }\n    result'),
    resolve('respond(id: 1)'),
    resolve('items.map { |id| { id: id } }'),
    resolve('build = -> { return { id: 1 } }\n    build.call'),
    resolve('{ errors: [] }\n  ensure\n    { id: 1 }'),
    resolve('nil'),
    inMutation('def params = { id: 1 }'),
    inMutation('type PhraseType\n  def resolve = { id: 1 }'),
    inMutation('def resolve = { errors: [] }'),
    rooted('def resolve = save'),
    rooted('field :errors, [String]\n  def resolve = save', strictly),
    rooted('payload_fields\n  def resolve = { errors: [] }'),
    typed('SavePayload'),
    typed('UnseenPayload'),
    inResolver('def resolve = { id: 1 }'),
    ruby('class Lookup\n  def resolve = { id: 1 }\nend'),
  ],
  invalid: [
    inMutation('def resolve = «{ id: 1 }»', { errors: [{ messageId: 'hash', suggestions: [] }] }),
    rooted('def resolve = «{ id: 1 }»', { errors: [{ messageId: 'undeclared', suggestions: [] }] }),
    rooted('def resolve = «{ id: 1, errors: [] }»', { errors: ['undeclared'] }),
    ruby('class «Create» < GraphQL::Schema::Mutation\n  def resolve = save\nend', {
      ...strictly,
      errors: ['type'],
    }),
    typed('«Phrase»', { errors: ['resource'] }),
    typed('«Boolean»', { errors: ['scalar'] }),
    graphql('type Mutation { a: «ID»! b: [«State»] } enum State { DONE }', {
      options: [{ requirePayload: true }],
      errors: ['scalar', 'scalar'],
    }),
    graphql('type Mutation { a: «Glossary» } type Glossary { name: String }', {
      errors: ['resource'],
    }),
    graphql('type Mutation { a: «Result» } type Result implements Node { id: ID! }', {
      errors: ['resource'],
    }),
    graphql('type Mutation { phraseAdd: PhraseAdded } type «PhraseAdded» { id: ID }', {
      errors: ['type'],
    }),
    graphql(`${ROOT} type «Result» { id: ID }`, { errors: ['type'] }),
    graphql(`${ROOT} type «Result» { errors: [String] }`, {
      ...userErrors,
      errors: [{ message: /`userErrors`/ }],
    }),
    graphql('type Mutation { a: «Phrase»! } type Query { b: Phrase } type Phrase { id: ID }', {
      errors: ['resource'],
    }),
    inTemplate('type «PhraseCreatePayload» { id: ID }', { errors: ['type'] }),
    ...[
      '«{ id: 1 }»',
      'return «{ id: 1 }» if done?\n    { errors: [] }',
      'done? ? «{ id: 1 }» : { errors: [] }',
      'case state\n when :a then { errors: [] }\n else «{ id: 1 }»\n end',
      'each { return «{ id: 1 }» }',
      '{ errors: [] }\n  rescue Timeout::Error\n    «{ id: 1 }»',
    ].map(addsAfterId),
    adds(resolve('return «:id => 1»'), '1', '1, errors: []'),
    adds(resolve('«{}»'), '{}', '{ errors: [] }'),
    adds(resolve('«{\r\n      id: 1,\r\n    }»'), '1,', '1,\r\n      errors: [],'),
    adds(resolve('«{ id: 1 }»', userErrors), '1', '1, user_errors: []'),
  ],
});
