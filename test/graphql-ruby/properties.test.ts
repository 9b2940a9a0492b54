import { Linter } from 'eslint';
import fc from 'fast-check';
import { buildSchema, validateSchema } from 'graphql';
import { expect, it } from 'vitest';
import { ClassIndex } from '../../eslint-plugin/graphql-ruby/class-index.js';
import { printSchema } from '../../eslint-plugin/graphql-ruby/sdl/print.js';
import guiderail from '../../eslint-plugin/index.js';
import { SourceFile } from '../../eslint-plugin/ruby/sources/source-file.js';
import { Sources } from '../../eslint-plugin/ruby/sources/sources.js';

const anyOf = fc.constantFrom;
const join = (...parts) =>
  fc
    .tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part)))
    .map((all) => all.join(''));
const lines = (line, maxLength) =>
  fc.array(line, { minLength: 1, maxLength }).map((all) => all.join('\n'));

const constant = anyOf('A', 'B', 'C', 'Missing', 'LIST');
const name = anyOf(':a', ':a', ':b_id', "'c'", ':"é"', ':__d', 'name', 'nil', ':true', "'Unknown'");
const type = fc.oneof(
  anyOf('ID', '[String]', "'[A]!'", 'self', '-> { B }', 'nil', '[]'),
  join(constant, anyOf('', '', '.connection_type', '.edge_type', '.new', '.helper(:a)')),
);
const option = fc.oneof(
  anyOf(
    '',
    ', null: false',
    ', required: false',
    ', **options',
    ', extras: [:parent]',
    ', method: :b_id',
    ", deprecation_reason: '\"'",
    ', default_value: [{ a: 1 }]',
    ", default_value: ''",
    ', default_value: 1e400',
    ', default_value: 0xFFFFFFFFFFFFFFFFF',
    ', description: "😀"[..0]',
    ', null: Missing.on?',
    ', description: "😀 #{LIST}"',
  ),
  join(anyOf(', resolver: ', ', mutation: ', ', loads: ', ', extensions: '), constant),
);
const member = join(
  anyOf('field', 'field', 'argument', 'helper'),
  '(',
  name,
  ', ',
  type,
  option,
  ')',
);
const statement = fc.oneof(
  member,
  member,
  join(member, ' { ', member, ' }'),
  join(anyOf('LIST', '%i[a b]', 'Missing.all'), '.each { |name| ', member, ' }'),
  join(anyOf('value ', 'graphql_name ', 'description ', 'global_id_field '), name),
  join(
    anyOf(
      'include ',
      'prepend ',
      'extend ',
      'implements ',
      'possible_types ',
      'type ',
      'field_class ',
      'input_object_class ',
    ),
    constant,
  ),
  join(
    anyOf(
      'def self.helper(name, *, **options)',
      'def self.inherited(name)',
      'def self.included(name)',
      'def self.graphql_name(*)',
      'def initialize(**options)',
      'included do',
      'if Missing.on?',
    ),
    '\n',
    fc.oneof(member, anyOf('Class.new(self)', 'graphql_name', 'name.to_s * 2')),
    '\nend',
  ),
  join(
    '  def ',
    anyOf('resolve', 'ready?', 'a'),
    anyOf('', '(a:)', '(b:, **)'),
    '\n',
    anyOf('{ a: nil }', 'raise Denied unless a', 'super'),
    '\n  end',
  ),
);
const superclass = fc.oneof(
  constant,
  join(
    'GraphQL::Schema::',
    anyOf(
      'Object',
      'Object',
      'Enum',
      'Union',
      'InputObject',
      'Resolver',
      'RelayClassicMutation',
      'Field',
    ),
  ),
);
const definition = (className) =>
  fc.oneof(
    {
      weight: 4,
      arbitrary: join(`class ${className} < `, superclass, '\n', lines(statement, 5), '\nend\n'),
    },
    join(
      `module ${className}\n`,
      anyOf('include GraphQL::Schema::Interface', 'extend ActiveSupport::Concern'),
      '\n',
      lines(statement, 4),
      '\nend\n',
    ),
  );
const servers = join(
  anyOf('LIST = %w[a b]\n', 'LIST = LIST + [:a]\n', 'LIST = A\n'),
  ...['A', 'B', 'C'].map(definition),
  'class Query < GraphQL::Schema::Object\n  field :a, A\n  field :b, B\n  field :c, resolver: C\nend\nclass Api < GraphQL::Schema\n  query Query\nend\n',
);

const RUNS = { seed: 1, numRuns: Number(process.env.RUNS ?? 100) };

it('prints a valid schema for any server', () =>
  fc.assert(
    fc.property(servers, (text) => {
      const file = new SourceFile('/app/graphql/api.rb', text);
      const index = new ClassIndex(new Sources([file]), {});
      const { sdl } = printSchema(index.interpreter, index.schemas[0]);
      file.release();
      // An input that requires itself is the server's own fault, and is printed as it stands.
      const faults = validateSchema(buildSchema(sdl)).map(({ message }) => message);
      expect(faults.filter((fault) => !fault.includes('within itself'))).toEqual([]);
    }),
    RUNS,
  ));

it('reports inside the file, and suggests edits that parse and remove their finding', () => {
  const linter = new Linter();
  const config = [...guiderail.configs.all, { settings: { guiderail: { discover: false } } }];
  const lint = (text) => linter.verify(text, config, 'app/graphql/api.rb');
  const raised = new Set();
  fc.assert(
    fc.property(servers, (text) => {
      const messages = lint(text);
      const rows = text.split('\n');
      for (const { fatal, ruleId, line, column, endLine, endColumn } of messages) {
        raised.add(ruleId);
        expect(fatal).toBeUndefined();
        expect(endColumn).toBeLessThanOrEqual(rows[endLine - 1].length + 1);
        expect(endLine - line || endColumn - column).toBeGreaterThan(0);
      }
      for (const { ruleId, suggestions = [] } of messages) {
        const count = (list) => list.filter((each) => each.fatal || each.ruleId === ruleId).length;
        for (const { fix } of suggestions) {
          const edited = text.slice(0, fix.range[0]) + fix.text + text.slice(fix.range[1]);
          expect(count(lint(edited))).toBeLessThan(count(messages));
        }
      }
    }),
    RUNS,
  );
  const expected = [
    'resolver-keywords',
    'ready-returns',
    'no-duplicate-members',
    'schema-limits',
    'require-authorization',
    'require-graphql-name',
  ];
  expect([...raised]).toEqual(expect.arrayContaining(expected.map((rule) => `guiderail/${rule}`)));
});
