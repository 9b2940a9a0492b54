import { Linter } from 'eslint';
import tseslint from 'typescript-eslint';
import { describe, expect, it } from 'vitest';
import guiderail from '../../eslint-plugin/index.js';

const NEST = `import { Args, ArgsType, Directive, Field, InputType, Mutation, ObjectType, Query,
  ResolveField, Resolver, createUnionType, registerEnumType } from '@nestjs/graphql';\n`;
const TYPE_GRAPHQL = "import * as G from 'type-graphql';\n";
const POTHOS = "import { builder } from './builder';\n";
const GRAPHQL =
  "const { GraphQLObjectType: Obj, ...rest } = require('graphql');\nimport * as g from 'graphql';\n";

const configOf = (rule, options?) => [
  { files: ['**/*.ts'], languageOptions: { parser: tseslint.parser } },
  {
    plugins: { guiderail },
    settings: { guiderail: { codeFirst: true, discover: false } },
    rules: { [`guiderail/${rule}`]: options ? ['error', options] : 'error' },
  },
];

// Puts «marks» around what the rule reports, so that a case is its own expectation.
function marked(code, rule, options?) {
  const messages = new Linter().verify(code, configOf(rule, options), 'schema.ts');
  expect(messages.filter(({ fatal }) => fatal)).toEqual([]);
  const lines = code.split('\n');
  const mark = (line, column, sign) =>
    (lines[line - 1] =
      lines[line - 1].slice(0, column - 1) + sign + lines[line - 1].slice(column - 1));
  for (const { line, column, endLine, endColumn } of messages.toReversed()) {
    mark(endLine, endColumn, '»');
    mark(line, column, '«');
  }
  return lines.join('\n');
}

const reports = (rule, cases, options?) =>
  describe(rule, () => {
    it.each(cases)('%s', (code) =>
      expect(marked(code.replace(/[«»]/g, ''), rule, options)).toBe(code),
    );
  });
const each = (header, cases) => cases.map((code) => header + code);

reports('require-description', [
  ...each(NEST, [
    "@ObjectType() class A { @Field() «key»: string; @Field({ description: 'Text' }) text: string; plain = 1 }",
    "@ObjectType() class A { @Field(() => Int, { name: '«size»' }) length: number; @Field() get «url»() {} }",
    '@InputType() class A { @Field(() => Int, shared) a; @Field({ ...shared }) b; @Field({ description }) c }',
    "@ObjectType() class A { /** Key */ @Field() key; @Field() @Directive('@external') id; /* no */ @Field() «b» }",
    "class R { @Query(() => A) «a»(@Args('«id»') id, @Args({ name: '«b»' }) b, @Args() c, @Args({ type: () => D }) d) {} }",
    "class R { @Query(() => A, { description: 'A' }) a(@Args('id', { description: 'ID' }, Pipe) id) {} }",
    "@Resolver('A') class R { @Query('a') a(@Args('id') id) {} @ResolveField() b(@Args('id') id) {} }",
    "@Resolver(() => A) class R { @ResolveField(() => B) b(@Args('«id»') id) {} }",
    "enum S { «DRAFT», DONE } registerEnumType(S, { name: 'S', valuesMap: { DONE: { description: 'Done' } } });",
    "enum S { DRAFT } registerEnumType(S, { name: 'S', valuesMap });",
    "registerEnumType(Imported, { name: 'S', valuesMap: { «OLD»: { deprecationReason: 'Gone' } } });",
  ]),
  ...each(TYPE_GRAPHQL, [
    "class R { /** A */ @G.Query(() => A) «a»(@G.Arg('«id»', () => ID) id, @G.Arg('b', { description: 'B' }) b) {} }",
  ]),
  ...each(POTHOS, [
    "builder.objectType(A, { name: 'A', fields: (t) => ({ «key»: t.exposeString('key'), b: t.expose('b', { description: 'B' }) }) });",
    "const A = builder.objectRef<Row>('A'); A.implement({ fields(t) { return { «a»: t.int({}) }; } });",
    "builder.queryField('«a»', (t) => t.withAuth({}).field({ args: { «id»: t.arg.id(), b: t.arg({ description: 'B' }) } }));",
    "builder.drizzleObjectFields(A, (t) => ({ «a»: t.relation('a'), b: helper(t), c: t.field(options), ...more(t) }));",
    "builder.queryField('a', (t) => t.connection({ description: 'A' }, { fields: (t) => ({ «total»: t.int({}) }) }));",
    "builder.prismaObject('A', { fields: (t) => ({ a: t.exposeID('a'), «b»: t.int({}) }) });",
    "builder.enumType('S', { values: ['«A»', ...more] as const }); builder.enumType('T', { values: { «B»: { value: 1 } } });",
    "enum S { «A», B } builder.enumType(S, { name: 'S', values: { B: { description: 'B' } } });",
    "builder.relayMutationField('«a»', { inputFields: (t) => ({ «id»: t.id() }) }, {}, { outputFields: (t) => ({ «b»: t.int() }) });",
    "const shared = (t) => ({ «a»: t.int() }); builder.inputType('A', { fields: shared }); builder.inputType('B', { fields: shared });",
  ]),
  ...each(GRAPHQL, [
    "new Obj({ name: 'A', fields: () => ({ «a»: { type: T, args: { «id»: { type: T } } }, b: imported, c: field() }) });",
    'const id = { type: T }; const base = { «id» }; new g.GraphQLInterfaceType({ fields: { ...base } }); new Obj({ fields: base });',
    "new g.GraphQLEnumType({ name: 'S', values: { «A»: {}, B: { description: 'B' }, [«key»]: { description: undefined } } });",
    'const a = { ...b }, b = { ...a }, c = d, d = c; new Obj({ fields: { ...a, ...c } });',
  ]),
  "import { Field } from './forms'; // not type-graphql\nclass A { @Field() a }",
  "import { GraphQLObjectType } from './mock'; new GraphQLObjectType({ fields: { a: {} } });",
  "formBuilder.objectType('A', { fields: (t) => ({ a: t.int() }) });",
]);

reports(
  'require-description',
  [
    `${NEST}@ObjectType() class «A» {} @InputType('«In»') class B {} @ObjectType({ isAbstract: true }) class C {} @ArgsType() class D {}`,
    `${NEST}createUnionType({ name: '«Result»' });`,
    `${POTHOS}builder.unionType('«U»', { types }); builder.queryType({}); builder.objectRef('A');`,
  ],
  { types: true },
);

reports('enum-style', [
  `${NEST}enum StateEnum { «Draft» = 'DRAFT', DONE = 'done' } registerEnumType(StateEnum, { name: 'State' });`,
  `${POTHOS}builder.enumType('«StateEnum»', { values: { «draft»: {}, old: { deprecationReason: 'Gone' } } });`,
]);

reports('deprecation-style', [
  `${NEST}class A { @Field({ «deprecationReason»: '' }) a; @Field({ deprecationReason: '«Use webUrl»' }) b; @Field({ deprecationReason: null }) c }`,
]);

reports('time-type', [
  `${NEST}class A { @Field() «createdAt»: string; @Field() updatedAt: Date; @Field(() => Time) seenAt: string }`,
  `${POTHOS}builder.objectFields(A, (t) => ({ «createdAt»: t.exposeString('a'), seenAt: t.field({ type: 'DateTime' }) }));`,
  `${GRAPHQL}new Obj({ fields: { «createdAt»: { type: new g.GraphQLNonNull(g.GraphQLInt) } } });`,
]);

reports('mutation-naming', [
  `${NEST}class R { @Mutation(() => A) «createPhrase»() {} @Mutation(() => A, { name: 'phraseAdd' }) addPhrase() {} }`,
  `${POTHOS}builder.mutationField('«createPhrase»', (t) => t.int({})); builder.queryField('createdBy', (t) => t.int({}));`,
]);

reports('nullable-mutation-result', [
  `${NEST}class R { @Mutation(«() => A») a() {} @Mutation(() => A, { nullable: true }) b() {} }`,
  `${POTHOS}builder.mutationFields((t) => ({ a: t.int({ nullable: «false» }), b: t.int({}) }));`,
  `${GRAPHQL}new Obj({ name: 'Mutation', fields: { a: { type: «new g.GraphQLNonNull(A)» } } });`,
]);

const withOption = (option) => `${NEST}class A { @Field({ ${option} }) a }`;

it.each([
  ["'User\\'s key¶'"],
  ['"Key of " +\n"the phrase¶"'],
  ['`${what} key¶`'],
  ['dedent`\n  Key¶\n`'],
  ['`Key¶\n`.trim()'],
])('adds and removes the period of %s', (literal) => {
  const [closed, open] = ['.', ''].map((end) =>
    withOption(`description: ${literal.replace('¶', end)}`),
  );
  const fixed = (code, period) =>
    new Linter().verifyAndFix(code, configOf('description-style', { period }), 'schema.ts').output;
  expect([fixed(closed, 'never'), fixed(open, 'always')]).toEqual([open, closed]);
});

it('escapes a suggestion for its literal', () => {
  const code = withOption('deprecationReason: `Use webUrl`');
  const [{ suggestions }] = new Linter().verify(code, configOf('deprecation-style'), 'schema.ts');
  expect(suggestions[0].fix.text).toBe('Use \\`webUrl\\`');
});

it('is on in handbook and all, and off in the other presets', () => {
  const code = "import { GraphQLEnumType as E } from 'graphql'; new E({ values: { A: {} } });";
  const isOn = (preset) => new Linter().verify(code, guiderail.configs[preset], 'a.js').length > 0;
  expect(Object.keys(guiderail.configs).filter(isOn)).toEqual(['handbook', 'all']);
});
