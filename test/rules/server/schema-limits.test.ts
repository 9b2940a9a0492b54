import rule from '../../../eslint-plugin/rules/server/schema-limits.js';
import { ruby, testRule } from '../../support/rule-tester.js';

const schema = (body, rest?, before = '') =>
  ruby(
    `${before}\nclass ${rest ? '«Api»' : 'Api'} < GraphQL::Schema\n  query Query\n  ${body}\nend`,
    rest,
  );
const lacks = (text) => ({ errors: [{ message: new RegExp(`does not set ${text}\\. `) }] });
const TWO = 'max_depth 9\n  max_complexity LIMIT\n  ';
const query = (field) => `class Query < GraphQL::Schema::Object\n  field :a, ${field}\nend`;
const analyzer = (result) =>
  `class Rows < GraphQL::Analysis::Analyzer\n  def result = ${result}\nend`;
const ANALYZED = 'default_max_page_size 9\n  query_analyzer Rows';

testRule(rule, {
  valid: [
    schema(ANALYZED, undefined, analyzer("(GraphQL::AnalysisError.new('Too large') if @rows > 9)")),
    schema(`${TWO}default_max_page_size 50`),
    schema(TWO, undefined, query('[ID]')),
    schema(TWO, undefined, query('Query.connection_type, max_page_size: 9')),
    schema(
      'default_max_page_size 9\n  query_analyzer DepthLimit\n  def self.execute(text, **) = super(text, max_complexity: 9)',
    ),
    ruby(
      `class Base < GraphQL::Schema\n  ${TWO}default_max_page_size 9\nend\nclass Api < Base\n  query Query\nend`,
    ),
    ruby('class Api < UnseenSchema\n  query Query\nend'),
    ruby('class Api < Dry::Schema; end'),
  ],
  invalid: [
    schema(ANALYZED, lacks('`max_depth` or `max_complexity`'), analyzer('Log.info(@rows)')),
    schema('', lacks('`max_depth`, `max_complexity` or `default_max_page_size`')),
    schema(TWO, lacks('`default_max_page_size`'), query('Query.connection_type')),
    schema(
      'max_depth nil\n  # max_depth: 9\n  max_complexity 9',
      lacks('`max_depth`'),
      query('ID'),
    ),
  ],
});
