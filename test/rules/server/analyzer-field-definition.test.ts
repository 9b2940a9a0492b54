import rule from '../../../eslint-plugin/rules/server/analyzer-field-definition.js';
import { raises } from '../../support/ruby-cases.js';
import { ruby, testRule } from '../../support/rule-tester.js';

const onField = (body, rest?) =>
  ruby(
    `class Cost < GraphQL::Analysis::Analyzer\n def on_enter_field(node, _, visitor)\n ${body}\n end\nend`,
    rest,
  );

testRule(rule, {
  valid: [
    onField("count if visitor.field_definition.path == 'Phrase.text'"),
    onField("count if node.name == 'text' && visitor.parent_type_definition == PhraseType"),
    onField("count if node.name == '__schema'"),
    onField('@names << node.name'),
    onField('node.arguments.each { |a| count(query.variables[a.value.name]) }'),
    onField('count(node.arguments.size)'),
  ],
  invalid: [
    onField("count if «node.name» == 'text'", raises('name')),
    onField('count if COSTLY.include?(«node.name»)', raises('name')),
    onField("count(«node.arguments».find { |a| a.name == 'first' }.value)", raises('arguments')),
  ],
});
