import fc from 'fast-check';

const anyOf = fc.constantFrom;
const lines = (line, maxLength = 3) =>
  fc.array(line, { minLength: 1, maxLength }).map((all) => all.join('\n'));
const join = (...parts) =>
  fc
    .tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part)))
    .map((all) => all.join(''));

// Pieces that are hard to quote, to count or to fix around.
const PIECES = [
  'The ',
  'Use b',
  'key',
  'etc',
  'TEXT',
  'Deprecated',
  '.',
  '.',
  ' ',
  '\n',
  'é',
  '😀',
  '\\n',
  '\\\\',
  '\\"',
  '\\u002e',
];
const textOf = (...more) =>
  fc.array(anyOf(...PIECES, ...more), { maxLength: 5 }).map((all) => all.join(''));
const name = anyOf('key', 'created_at', 'createPhrase', 'destroy', 'errors', 'DONE');

function sdlWith(text) {
  const literal = fc.oneof(
    join(
      '"',
      text.map((each) => each.replaceAll('\n', ' ')),
      '"',
    ),
    join('"""', text, '"""'),
  );
  const description = fc.oneof(fc.constant(''), join(literal, ' '), join(literal, '\n'));
  const deprecation = fc.oneof(
    anyOf('', ' @deprecated'),
    join(' @deprecated(reason: ', literal, ')'),
  );
  const type = anyOf('String', 'Time!', '[Boolean]', 'PhraseCreatePayload!');
  const typed = join(description, name, ': ', type, deprecation);
  const field = fc.oneof(typed, join(description, name, '(', typed, '): ', type));
  return lines(
    fc.oneof(
      join(
        description,
        'type ',
        anyOf('Mutation', 'PhraseCreatePayload'),
        ' {\n',
        lines(field),
        '\n}',
      ),
      join('extend input Filter {\n', lines(typed), '\n}'),
      join(description, 'enum StatusEnum {\n', lines(join(description, name, deprecation)), '\n}'),
    ),
  ).map((sdl) => `${sdl}\nscalar Last`);
}

export const sdlFiles = sdlWith(textOf('" ', '`'));

export const scriptFiles = sdlWith(textOf('" ', '`', '${text}')).map(
  (sdl) => `gql\`${sdl.replace(/[\\`]/g, '\\$&')}\`;`,
);

const scriptText = textOf('${key}', "\\'", '\\`', '\\\n', '$');
const scriptString = fc.oneof(
  join(
    "'",
    scriptText.map((each) => each.replace(/(?<!\\)\n/g, ' ')),
    "'",
  ),
  join('`', scriptText, '`'),
);
const config = join(
  '{ ',
  anyOf('description: ', 'deprecationReason: ', 'type: Time, description: ', '...more, name: '),
  fc.oneof(scriptString, join(scriptString, ' +\n', scriptString), anyOf('null', 'TEXT')),
  ' }',
);

export const codeFirstFiles = join(
  "import { Args, Field, Mutation, ObjectType } from '@nestjs/graphql';\nimport * as g from 'graphql';\n",
  lines(
    fc.oneof(
      join('{ @ObjectType(', config, ') class A { @Field(', config, ') ', name, ': string } }'),
      join('{ class A { @Mutation(() => A) ', name, "(@Args('a', ", config, ') a) {} } }'),
      join("builder.mutationField('", name, "', (t) => t.string(", config, '));'),
      join("builder.enumType('AEnum', { values: { ", name, ': ', config, ' } });'),
      join("new g.GraphQLObjectType({ name: 'Mutation', fields: { ", name, ': ', config, ' } });'),
    ),
  ),
  "\nnew g.GraphQLScalarType({ name: 'Last' });",
);

const text = textOf('#{key}', '#@key', "\\'", '\\\n', '\\.');
const quoted = fc.oneof(join("'", text, "'"), join('"', text, '"'), join('%q(', text, ')'));
const expression = fc.oneof(
  quoted,
  join(quoted, anyOf(' \\\n', ' + '), join('"', text, '"')),
  anyOf('nil', 'TEXT', ':renamed', '?a', '%q.key.', '()'),
);
const option = fc.oneof(
  anyOf(
    '',
    ', null: false',
    ', **options',
    ', extras: %i[]',
    ', resolver: Keys',
    ', deprecated: {}',
  ),
  join(', deprecation_reason: ', expression),
  join(', deprecated: { reason: ', expression, ' }'),
);
const head = join(
  anyOf('field :', 'argument :', 'value :'),
  name,
  anyOf('', ', String', ', TimeType', ', [Boolean]'),
);
const statement = fc.oneof(
  join(head, option),
  join(head, ', description: ', expression, option),
  join(head, option, ' do |f|\n f.description ', expression, '\nend'),
  join(
    head,
    ', description: <<',
    anyOf('~TEXT', "-'TEXT'", '~TEXT.squish'),
    '\n  ',
    text,
    '\nTEXT',
  ),
  join(anyOf('description ', 'graphql_name '), expression),
  anyOf(
    'def key(lookahead:) = Feature.enabled?(:keys)',
    'def resolve\n return :id => 1 if a\n {\n  id: <<~A\n  A\n }\nend',
    'def resolve = {}',
    'field',
    'null false',
  ),
);
const opening = anyOf(
  'class MutationType < BaseObject',
  'class Status < BaseEnum',
  'class Create < BaseMutation',
  'module Types::Keyed',
  'Class.new(BaseInputObject) do',
);

const value = anyOf(
  'yield',
  'result',
  'nil',
  '{ key: "é😀" }',
  'e.message',
  'context[:key] = object',
  "context[:request].headers['A']",
  'User.find(object.user_id)',
  'User.where(id: ids).order(:created_at, "status DESC")',
  'object.save!',
  'GlobalID::Locator.locate(id)',
  'KeysResolver.new(object:, context:)',
  'lookahead.selection(:nodes)',
  'dataloader.with(Users).load(id)',
  'Loader.for(1).sync',
  'node.name == "key"',
  'Schema.multiplex([{ query: }], context: { user: })',
  '<<~A\n é\nA\n',
);
const step = fc.oneof(
  value,
  join(
    anyOf('result = ', '@last = ', 'return ', 'raise GraphQL::ExecutionError, '),
    '(',
    value,
    ')',
  ),
  join('ids.map { |id| ', value, ' }'),
  join('if ready?\n', value, anyOf('', '\nelse\nreturn'), '\nend'),
);
const methodOf = (head, last) =>
  join(
    `def ${head}\n`,
    lines(step),
    '\n',
    fc.oneof(fc.constant(last), step),
    fc.oneof(fc.constant(''), join('\nrescue => e\n', step), anyOf('\nrescue => e\ne.message')),
    '\nend',
  );
const declaration = anyOf(
  'field :key, JSON',
  'field :key, A.connection_type do\n argument :ids, [ID]\nend',
  'argument :ids, [ID], description: <<~A\n é\nA',
  'argument(:ids, [ID], { loads: A },)',
  "field :key, ID\ngraphql_name 'Key'",
);
// A class, its method, and an end to that method which a rule reports.
const resolver = fc.oneof(
  ...[
    ['Key < BaseObject\nfield :size, JSON', 'size', '{ words: 1 }'],
    ['KeyType < BaseObject\nfield :all, AConnection', 'all', 'A.order(:created_at)'],
    ['Create < BaseMutation', 'resolve(id:)', 'GlobalID.find(id)'],
    ['KeysResolver < BaseResolver', 'resolve(**)', 'Loader.for(1).sync'],
    ['Users < GraphQL::Dataloader::Source', 'fetch(ids)', 'ids.compact'],
    ['Timer < GraphQL::Schema::FieldExtension', 'resolve(**)', '@last = 1'],
    ['Cost < GraphQL::Analysis::Analyzer', 'on_enter_field(node, *)', 'node.name == "key"'],
    ['Time < BaseScalar', 'self.coerce_input(value, _)', 'Time.parse(value)'],
    ['KeyPermissions < BaseObject\nfield :edit, Boolean', 'edit', 'can?(:read_key)'],
    ['Tracer', 'self.trace(a, b)', 'count'],
  ].map(([owner, head, last]) =>
    join(`class ${owner}\n`, declaration, '\n', methodOf(head, last), '\nend'),
  ),
);

/** Classes whose methods have the faults that show at run time. */
export const resolverFiles = join(lines(resolver), '\nclass Last < BaseScalar; end');

export const rubyFiles = lines(join(opening, '\n', lines(statement, 4), '\nend'), 2).map(
  (code) => `${code}\nclass Last < BaseScalar; end`,
);
