import rule from '../../../eslint-plugin/rules/server/connection-order.js';
import { inMethod, inResolver, raises } from '../../support/ruby-cases.js';
import { testRule } from '../../support/rule-tester.js';

const paged = (body, rest?) => inMethod(body, rest, 'PhraseType.connection_type');

testRule(rule, {
  valid: [
    paged('Phrase.order(created_at: :desc, id: :desc)'),
    paged('Phrase.order(:created_at).order(:id)'),
    paged("Phrase.order('created_at DESC, phrases.id')"),
    paged('Phrase.order(:key)'),
    paged('Phrase.order(sort, :created_at)'),
    paged('Phrase.order(:created_at).with_tie_break'),
    inMethod('Phrase.order(:created_at)', {}, '[PhraseType]'),
  ],
  invalid: [
    paged('Phrase.«order»(created_at: :desc).where(draft: false)', raises('ties')),
    paged("Phrase.order(:id).«reorder»('status, created_at DESC')", raises('ties')),
    inResolver(
      'type PhraseConnection\n def resolve\n rows = Phrase.«order»(:due_on)\n rows\n end',
      raises('ties'),
    ),
    inMethod('Phrase.«order»(:created_at).page(1).per(20)', raises('ties')),
    paged("Phrase.order(«'id DESC'»)", { options: [{ hashSyntax: true }], errors: ['string'] }),
  ],
});
