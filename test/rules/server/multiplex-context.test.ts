import rule from '../../../eslint-plugin/rules/server/multiplex-context.js';
import { raises } from '../../support/ruby-cases.js';
import { ruby, testRule } from '../../support/rule-tester.js';

const run = (body, rest?) =>
  ruby(`class GraphqlController\n def execute\n ${body}\n end\nend`, rest);

testRule(rule, {
  valid: [
    run('ApiSchema.multiplex(texts.map { { query: it, context: { current_user: } } })'),
    run('ApiSchema.multiplex(texts.map { { query: it, context: } }, context: { current_user: })'),
    run('ApiSchema.multiplex(texts.map { { query: it, **shared } }, context: { current_user: })'),
    run('ApiSchema.multiplex(texts.map { { query: it } }, context: { request_id: })'),
    run('ApiSchema.multiplex(queries, context: { current_user: })'),
  ],
  invalid: [
    run(
      'context = { current_user: }\n ApiSchema.execute(text, context:)\n ApiSchema.multiplex([{ query: text }], «context:» context)',
      raises('misplaced'),
    ),
    run(
      'ApiSchema.multiplex(texts.map { { query: it } }, «context:» { current_user: })',
      raises('misplaced'),
    ),
  ],
});
