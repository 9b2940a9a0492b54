import rule from '../../../eslint-plugin/rules/server/permission-fields.js';
import { inType, raises } from '../../support/ruby-cases.js';
import { ruby, testRule } from '../../support/rule-tester.js';

const permissions = (body, rest?) =>
  ruby(`class PhrasePermissionsType < BaseObject\n ${body}\nend`, rest);

testRule(rule, {
  valid: [
    permissions(
      'field :update_phrase, Boolean, null: false\n def update_phrase = can?(user, :update_phrase, object)',
    ),
    permissions(
      'field :can_update_phrase, Boolean, null: false\n def can_update_phrase = can?(:update_phrase)',
    ),
    permissions(
      'field :update_phrase, Boolean, null: false\n def update_phrase = can?(:update, object)',
    ),
    permissions('field :update_phrase, Boolean, **options'),
    permissions('field :role, String'),
    inType('field :locked, Boolean # Permissions'),
  ],
  invalid: [
    permissions('field :«update_phrase», Boolean', raises('nullable')),
    permissions(
      'field :«delete_phrase», Boolean, null: false\n def delete_phrase = Ability.allowed?(user, :update_phrase)',
      raises('ability'),
    ),
  ],
});
