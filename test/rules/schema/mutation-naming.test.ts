import rule from '../../../eslint-plugin/rules/schema/mutation-naming.js';
import { inMutation, inResolver, inRoot, inTemplate, inType } from '../../support/ruby-cases.js';
import { graphql, ruby, testRule } from '../../support/rule-tester.js';

const sdl = (name, rest?) => graphql(`type Mutation { ${name}: Payload }`, rest);
const verbFirst = { errors: ['verbFirst'] };

const mounted = (field, rest?) =>
  ruby(
    `class Copy < GraphQL::Schema::Mutation\n graphql_name 'PhraseCopy'\nend\nclass MutationType < GraphQL::Schema::Object\n ${field}\nend`,
    { options: [{ fieldName: true }], ...rest },
  );

testRule(rule, {
  valid: [
    mounted('field :phrase_copy, mutation: Copy'),
    mounted("field :phrase_clone, mutation: Copy, deprecation_reason: 'Use `phraseCopy`'"),
    mounted('field :phrase_clone, mutation: Elsewhere'),
    mounted('field :phrase_clone, mutation: Copy', { options: [] }),
    ...[
      'phraseCreate',
      'phraseSetTranslator',
      'mergeRequestRereview',
      'releaseCreate',
      'archiveDelete',
      'settingsUpdate',
      'addressVerify',
      'destroyerLaunch',
      'subscribe',
      'setUp',
    ].map((name) => sdl(name)),
    graphql('type Mutation { createPhrase: Payload @deprecated(reason: "Use `phraseCreate`") }'),
    graphql('type Query { createUrl: String }'),
    graphql('schema { query: Query } type Mutation { createPhrase: Payload }'),
    graphql('mutation { createPhrase { errors } }'),
    inMutation("graphql_name 'PhraseCreate'\n  def resolve; end"),
    inMutation('graphql_name NAME\n  def resolve; end'),
    inMutation("def self.graphql_name = 'PhraseCreate'\n  def resolve; end"),
    inMutation('argument :key, String'),
    inResolver('def resolve; end'),
    inRoot('field :phrase_create, mutation: CreatePhrase'),
    inRoot("field :create_phrase, mutation: Create, deprecation_reason: 'Use `phraseCreate`'"),
    inType('field :create_url, String'),
    ruby('class BaseUpdate < BaseMutation\n  def resolve; end\nend'),
    ruby('module Mutations\n  module Assigns\n    def resolve; end\n  end\nend'),
  ],
  invalid: [
    mounted('field :«phrase_clone», mutation: Copy', { errors: [{ message: /`phrase_copy`/ }] }),
    sdl('«createPhrase»', verbFirst),
    sdl('phrase«Destroy»', { errors: ['destroy'] }),
    graphql('schema { mutation: Writes } type Writes { «addPhrase»: Payload }', verbFirst),
    inTemplate('extend type Mutation { «set_translator»: Payload }', verbFirst),
    inMutation("graphql_name '«CreatePhrase»'", verbFirst),
    inMutation("graphql_name 'Phrase«Destroy»'", { errors: ['destroy'] }),
    inRoot('field :«create_phrase», mutation: Create', verbFirst),
    ruby('module Mutations\n  class «Create» < Base\n    def resolve; end\n  end\nend', {
      errors: ['unnamed'],
    }),
  ],
});
