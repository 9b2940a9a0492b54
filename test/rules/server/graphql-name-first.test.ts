import rule from '../../../eslint-plugin/rules/server/graphql-name-first.js';
import { inEnum, inMutation, inType, raises } from '../../support/ruby-cases.js';
import { testRule } from '../../support/rule-tester.js';

testRule(rule, {
  valid: [
    inMutation("graphql_name 'PhraseCreate'\n field :a, ID"),
    inType("description 'Phrase'\n graphql_name 'Phrase'"),
    inType('field :a, ID\n def self.named(name) = graphql_name(name)'),
    inType('field :a, ID, description: "Of #{graphql_name}"'),
  ],
  invalid: [
    inMutation("field :a, ID\n «graphql_name» 'PhraseCreate'", raises('payload')),
    inMutation("field :a, ID\n «graphql_name» 'Create'", raises('late')),
    inEnum("value 'A'\n «graphql_name» 'Status'", raises('late')),
  ],
});
