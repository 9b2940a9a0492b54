import rule from '../../../eslint-plugin/rules/server/lookahead-extras.js';
import { inMutation, inResolver, inType, suggesting } from '../../support/ruby-cases.js';
import { ruby, testRule } from '../../support/rule-tester.js';

const METHOD = 'def phrases(lookahead:); end';
const field = (rest) => inType(`field :phrases, [PhraseType]${rest}\n  ${METHOD}`);
const adds = (test, before, after) => suggesting(test, 'missing', 'add', before, after);
const marked = (rest, method = METHOD) => inType(`field :«phrases», ID${rest}\n  ${method}`);

testRule(rule, {
  valid: [
    field(', extras: [:lookahead]'),
    field(', extras: %i[parent lookahead]'),
    field(', extras: EXTRAS'),
    field(', extras: [*EXTRAS]'),
    field(', **options'),
    field(' do\n extras [:lookahead]\n end'),
    field(' do\n argument :lookahead, Integer\n end'),
    field(', extensions: [Preloads]'),
    field(', resolver: PhrasesResolver'),
    field(', resolver_method: :all_phrases'),
    field(', hash_key: :phrases'),
    inType('field :phrases, ID\n  def phrases(lookahead); end'),
    inType('field :phrases, ID\n  def phrases(**args); end'),
    inType('field :phrases, ID\n  def self.phrases(lookahead:); end'),
    inType(`field :all, ID, method: :phrases\n  ${METHOD}`),
    inType(`field :phrases, ID\n  private ${METHOD}`),
    inType(METHOD),
    inMutation(`field :phrases, ID\n  ${METHOD}`),
    inResolver('def resolve(lookahead:); end'),
    ruby(`class A < BaseObject\n  field :phrases, ID\nend\nclass B < BaseObject\n  ${METHOD}\nend`),
  ],
  invalid: [
    adds(marked(''), 'ID', 'ID, extras: [:lookahead]'),
    adds(marked(', extras: [:parent]'), '[', '[:lookahead, '),
    adds(marked(', extras: %i[parent]'), '[', '[lookahead '),
    adds(marked(', extras: []'), '[', '[:lookahead'),
    adds(marked(', description: <<~A\n Text\n A'), '~A', '~A, extras: [:lookahead]'),
    adds(
      marked(', resolver_method: :all', 'def all(lookahead: nil); end'),
      ':all',
      ':all, extras: [:lookahead]',
    ),
  ],
});
