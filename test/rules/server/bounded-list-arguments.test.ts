import rule from '../../../eslint-plugin/rules/server/bounded-list-arguments.js';
import { inInput, inMutation, inType, raises, suggesting } from '../../support/ruby-cases.js';
import { ruby, testRule } from '../../support/rule-tester.js';

const adds = (test, end) =>
  suggesting(test, 'unbounded', 'add', end, `${end}, validates: { length: { maximum: 100 } }`);

testRule(rule, {
  valid: [
    inMutation('argument :id, ID'),
    inMutation('argument :ids, [ID], validates: { length: { maximum: 50 } }'),
    inMutation('argument :ids, [ID], validates: { length: { within: 1..50 } }'),
    inMutation('argument :ids, [ID], validates: LIMITS'),
    inMutation('argument :ids, [ID], validates: { MaxItems => {} }'),
    inMutation('argument(:ids, [ID]) { validates length: { is: 2 } }'),
    inMutation('argument :ids, [ID], prepare: ->(ids, _) { ids.first(50) }'),
    inMutation('argument :ids, [ID], prepare: :inherited_check'),
    inMutation('argument :ids, [ID], **options'),
    inMutation('argument :states, [StateEnum]'),
    inMutation('argument :ids, [ID]\n def resolve(ids:) = (raise TooMany if ids.uniq.size > 50)'),
    inMutation('argument :ids, [ID], as: :keys\n def ready?(**args) = args[:keys].length < 50'),
    inMutation('argument :ids, [ID]\n def resolve(ids:) = check_limit!(ids)'),
    ruby('class Task < Thor\n argument :ids, [ID]\nend'),
  ],
  invalid: [
    adds(inMutation('argument :«ids», [ID]'), '[ID]'),
    adds(inInput("argument :«ids», '[ID]', required: false"), 'false'),
    adds(inType('field :a, ID do\n argument :«ids», [ID]\n end'), '[ID]'),
    adds(inMutation('argument :«ids», [ID]\n def resolve(ids:, text:) = text.size'), '[ID]'),
    inMutation(
      'argument :«ids», [ID], validates: { length: { minimum: 1 } }',
      raises({ messageId: 'unbounded', suggestions: [] }),
    ),
  ],
});
