import rule from '../../../eslint-plugin/rules/schema/enum-style.js';
import { inEnum, inTemplate, inType } from '../../support/ruby-cases.js';
import { graphql, ruby, testRule } from '../../support/rule-tester.js';

const named = (body, rest?) => inEnum(`graphql_name 'Status'\n  ${body}`, rest);

testRule(rule, {
  valid: [
    graphql('enum Direction { ASC DESC }'),
    graphql('enum PhraseSort { KEY_ASC KEY_DESC }', { options: [{ sortOrder: true }] }),
    graphql('enum Status { done }', { options: [{ valueCase: false }] }),
    graphql('enum StatusEnum { DONE }', { options: [{ graphqlName: false }] }),
    ruby("class StatusType < SortEnum\n  value 'DONE'\nend", { options: [{ className: false }] }),
    graphql('enum LocaleEnum { en }', { options: [{ ignoreTypes: ['Locale*'] }] }),
    graphql('enum Status { DONE IN_REVIEW BASE64 _2FA }'),
    graphql('enum Status { done @deprecated(reason: "Use `DONE`") }'),
    graphql('enum EnumerationOrder { ASC }'),
    graphql('type EnumInfo { lower: ID }'),
    graphql('extend enum StatusEnum { DONE }'),
    inTemplate('enum Status { ${values} }'),
    inTemplate('enum ${name}Enum { DONE }'),
    named("value 'DONE', value: 'done'"),
    named('value :DONE'),
    named("value 'done', deprecated: { reason: :renamed, milestone: '1.0' }"),
    named("value 'done', deprecation_reason: 'Use `DONE`'"),
    named('NAMES.each { |name| value name.upcase }'),
    named('value "step_#{n}".upcase'),
    inEnum("graphql_name NAME\n  value 'DONE'"),
    inEnum('declarative_enum Status'),
    ruby("class PhraseSortEnum < SortEnum\n  value 'KEY'\nend"),
    inType("value 'done'"),
    ruby('class BaseEnum < GraphQL::Schema::Enum; end'),
    ruby('class Enum < GraphQL::Schema::Enum; end'),
    ruby("class Status < T::Enum\n  value 'done'\nend"),
  ],
  invalid: [
    graphql('enum «Direction» { ASC DESC }', {
      options: [{ sortOrder: true }],
      errors: ['sortOrder'],
    }),
    graphql('enum «StatusEnum» { done }', {
      options: [{ valueCase: false }],
      errors: ['graphqlName'],
    }),
    graphql('enum Status { «inReview» }', { errors: [{ message: /as `IN_REVIEW`/ }] }),
    graphql('enum «StatusEnum» { DONE }', { errors: ['graphqlName'] }),
    inTemplate('extend enum Status { «Done» }', { errors: ['valueCase'] }),
    named("value '«done»'", { errors: ['valueCase'] }),
    named('value :«done», deprecation_reason: nil', { errors: ['valueCase'] }),
    inEnum("graphql_name '«StatusEnum»'\n  value 'DONE'", { errors: ['graphqlName'] }),
    ruby("class «StatusEnum» < BaseEnum\n  value 'DONE'\nend", { errors: ['defaultName'] }),
    ruby("class Types::«StatusType» < SortEnum\n  value 'DONE'\nend", { errors: ['className'] }),
  ],
});
