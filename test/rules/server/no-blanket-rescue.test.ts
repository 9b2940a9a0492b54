import rule from '../../../eslint-plugin/rules/server/no-blanket-rescue.js';
import { inMutation, raises } from '../../support/ruby-cases.js';
import { ruby, testRule } from '../../support/rule-tester.js';

const rescuing = (what, body, rest?) =>
  inMutation(`def resolve\n work\n rescue ${what}\n ${body}\n end`, rest);
const inSchema = (body, rest?) => ruby(`class ApiSchema < GraphQL::Schema\n ${body}\nend`, rest);

testRule(rule, {
  valid: [
    rescuing('Phrase::Locked => e', '{ errors: [e.message] }'),
    rescuing('=> e', "logger.error(e.message)\n { errors: ['Failed'] }"),
    rescuing('=> e', "job.update(failure: e.message)\n { errors: ['Failed'] }"),
    rescuing('=> e', 'raise Failure, e.message'),
    rescuing('=> e', "{ errors: [Rails.env.development? ? e.message : 'Failed'] }"),
    rescuing('=> e', 'raise unless e.is_a?(Phrase::Locked)\n { errors: [e.message] }'),
    rescuing('StandardError', "{ errors: ['Failed'] }"),
    inSchema('rescue_from(Phrase::Locked) { |e| raise GraphQL::ExecutionError, e.message }'),
    inSchema(
      "rescue_from(StandardError) { |e| report(e.message); raise GraphQL::ExecutionError, 'Failed' }",
    ),
    ruby('class Import\n def run\n work\n rescue => e\n { errors: [e.message] }\n end\nend'),
  ],
  invalid: [
    inMutation(
      'def resolve\n begin\n work\n rescue => e\n problem = e.message\n end\n { errors: Array(«problem») }\n end',
      raises('rescue'),
    ),
    rescuing('=> e', '{ errors: [«e.message»] }', raises('rescue')),
    rescuing(
      'Timeout::Error, ::Exception => e',
      'return { errors: ["Failed: «#{e}»"] }',
      raises('rescue'),
    ),
    rescuing('StandardError => e', 'text = e.to_s\n { errors: [«text»] }', raises('rescue')),
    rescuing('=> e', 'raise GraphQL::ExecutionError, «e.message»', raises('rescue')),
    rescuing('=> e', 'error(«e.message»)', raises('rescue')),
    inSchema(
      'rescue_from(StandardError) { |e| raise GraphQL::ExecutionError.new(«e.message») }',
      raises('rescue_from'),
    ),
    ruby(
      'class GraphqlController < Base\n def execute\n ApiSchema.execute(query)\n rescue => e\n render json: { error: «e.message» }\n end\nend',
      raises('rescue'),
    ),
  ],
});
