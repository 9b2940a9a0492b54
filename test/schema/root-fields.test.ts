import { Linter } from 'eslint';
import { join } from 'node:path';
import tseslint from 'typescript-eslint';
import { expect, it } from 'vitest';
import guiderail from '../../eslint-plugin/index.js';
import { createProject } from '../support/project.js';

const config = [
  ...guiderail.configs.handbook,
  { files: ['**/*.ts'], languageOptions: { parser: tseslint.parser } },
  { rules: { 'guiderail/require-description': ['error', { rootFieldsOnly: true }] } },
];

function undescribedIn(files) {
  const { cwd } = createProject(files);
  return Object.entries(files)
    .flatMap(([name, text]) => new Linter({ cwd }).verify(text, config, join(cwd, name)))
    .filter(({ ruleId }) => ruleId === 'guiderail/require-description')
    .map(({ message }) => /`(.+)`/.exec(message)[1]);
}

it.each([
  [{ 'a.graphql': 'type Query { root(id: ID): A } type A { b: ID } enum E { C }' }],
  [{ 'a.graphql': 'extend type Mutation { root: ID } input I { b: ID }' }],
  [{ 'a.graphql': 'schema { query: Api } type Api { root: ID } type Subscription { plan: ID }' }],
  [
    {
      'api/a.graphql': 'schema { query: Api }',
      'api/b.graphql': 'type Api { root: Subscription } type Subscription { plan: ID }',
    },
  ],
  [
    {
      'app/graphql/shop_schema.rb': 'class ShopSchema < GraphQL::Schema\n  query EntryType\nend',
      'app/graphql/entry_type.rb':
        'class EntryType < GraphQL::Schema::Object\n  include Plans\nend',
      'app/graphql/plans.rb':
        'module Plans\n  extend ActiveSupport::Concern\n  included do\n    field :root, SubscriptionType, null: true\n  end\nend',
      'app/graphql/subscription_type.rb':
        'class SubscriptionType < GraphQL::Schema::Object\n  field :plan, ID, null: true\nend',
    },
  ],
  [
    {
      'a.ts': `import { Field, ObjectType, Query, Resolver } from 'type-graphql';
        @ObjectType() class A { @Field() b: string; }
        @Resolver() class R { @Query(() => A) root() {} }`,
    },
  ],
])('asks only root fields for a description in %j', (files) => {
  expect(undescribedIn(files)).toEqual(['root']);
});
