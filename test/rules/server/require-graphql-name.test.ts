import rule from '../../../eslint-plugin/rules/server/require-graphql-name.js';
import { inEnum, inType, suggesting } from '../../support/ruby-cases.js';
import { ruby, testRule } from '../../support/rule-tester.js';

const under = (base) =>
  ruby(`class Root < GraphQL::Schema::Object\n  ${base}\nend\nclass ItemType < Root\nend`);

testRule(rule, {
  valid: [
    inType("graphql_name 'Phrase'"),
    inEnum("value 'A'"),
    ruby('class BaseObject < GraphQL::Schema::Object; end'),
    ruby('class Types::Base::Object < GraphQL::Schema::Object; end'),
    ruby('class ItemType < Unseen::ItemType; end'),
    under('def self.inherited(child) = child.graphql_name(child.name)'),
    under('def self.default_graphql_name = "Shop#{super}"'),
  ],
  invalid: [
    suggesting(
      ruby('class «ItemType» < BaseObject # note\n  field :id, ID\nend'),
      'missing',
      'add',
      'note\n',
      "note\n  graphql_name 'Item'\n",
    ),
    suggesting(
      ruby('class «Item» < BaseObject\r\n\tfield :id, ID\r\nend'),
      'missing',
      'add',
      '\r\n',
      "\r\n\tgraphql_name 'Item'\r\n",
    ),
    ruby('class «Item» < BaseObject; field :id, ID; end', {
      errors: [{ messageId: 'missing', suggestions: [] }],
    }),
  ],
});
