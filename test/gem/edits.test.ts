// Every fix and suggestion for Ruby, with what the real gem answers before and after it.
import { describe, expect, it } from 'vitest';
import { rules } from '../../eslint-plugin/rules/index.js';
import {
  answersOf,
  findingsOf,
  objectType,
  server,
  withMutation,
  withResolver,
} from './support.js';

const ask = (query, context = {}) => ({ query, context });
const SDL = {};
const SAME = undefined;
const data = (value) => ({ data: { it: value } });
const has = (text) => expect.stringContaining(text);

const SIGN_IN = "raise GraphQL::ExecutionError, 'Sign in' unless context[:user]";
const check = (head, body = SIGN_IN) =>
  withResolver(
    `type String, null: true\nargument :id, ID\ndef ${head}\n  ${body}\nend\ndef resolve(id:) = 'ok'`,
  );
const VISITS = [
  [ask('{ it(id: 1) }', { user: 'a' }), data('ok')],
  [ask('{ it(id: 1) }'), SAME],
];
const list = (options) =>
  server(
    `field :it, Integer do\n  argument :ids, [ID]${options}\nend\ndef it(ids: nil) = ids.to_a.sum { 1 }`,
  );
const LONG = `{ it(ids: [${Array(101).fill(1)}]) }`;
const described = (text) => server(`field :it, String, description: ${text}\ndef it = 'ok'`);
// Stands in for GitLab's field class, which refuses the same.
const deprecated = (hash) =>
  server(
    `field_class Field\nfield :it, String, deprecated: ${hash}`,
    `class Field < GraphQL::Schema::Field
  def initialize(deprecated:, **options)
    raise ArgumentError if !deprecated[:milestone].is_a?(String) || deprecated[:reason].end_with?('.')
    super(**options, deprecation_reason: deprecated.values.join(' in '))
  end
end`,
  );

// Each case has requests, with the answer after the edit. `SAME` is the answer before it.
const CASES = {
  'ready-returns': [
    ['keywords', check('ready?(id:)'), VISITS],
    ['any keywords', check('authorized?(**)'), VISITS],
    ['one hash', check('authorized?(inputs)'), VISITS],
    [
      'a check that is inherited',
      withResolver(
        `include Strict\ntype String, null: true\ndef ready?(**)\n  ${SIGN_IN}\nend\ndef resolve = 'ok'`,
        '',
        'module Strict\n  def ready?(**) = context[:user] == "admin"\nend\n',
      ),
      [
        [ask('{ it }', { user: 'admin' }), data('ok')],
        [ask('{ it }', { user: 'a' }), SAME],
        [ask('{ it }'), SAME],
      ],
    ],
    [
      "a type's class method",
      server(
        "field :it, Key\ndef it = { name: 'ok' }",
        objectType(
          'Key',
          `field :name, String\ndef self.authorized?(object, context)\n  ${SIGN_IN}\nend`,
        ),
      ),
      [
        [ask('{ it { name } }', { user: 'a' }), data({ name: 'ok' })],
        [ask('{ it { name } }'), SAME],
      ],
    ],
  ],
  'resolver-keywords': [
    [
      'an optional argument',
      withResolver(
        "type String, null: true\nargument :name, String, required: false\ndef resolve(name:) = name || 'all'",
      ),
      [
        [ask('{ it }'), data('all')],
        [ask('{ it(name: "a") }'), SAME],
      ],
    ],
  ],
  'lookahead-extras': [
    [
      'no extras',
      server('field :it, String\ndef it(lookahead:) = lookahead.name'),
      [
        [ask('{ it }'), data('it')],
        [SDL, SAME],
      ],
    ],
    [
      'other extras',
      server('field :it, String, extras: %i[path]\ndef it(lookahead:, path:) = path.first'),
      [
        [ask('{ it }'), data('it')],
        [SDL, SAME],
      ],
    ],
  ],
  'nullable-payload-fields': [
    [
      'a field that a refusal leaves out',
      withMutation(
        "field :key, String, null: false\nfield :errors, [String]\ndef resolve = context[:user] ? { key: 'a' } : { errors: ['no'] }",
      ),
      [
        [ask('mutation { it { key errors } }'), data({ key: null, errors: ['no'] })],
        [ask('mutation { it { key } }', { user: 'a' }), SAME],
      ],
    ],
  ],
  'nullable-mutation-result': [
    [
      'a class',
      withMutation('null false\nfield :key, String\ndef resolve = context[:user] && {}'),
      [
        [ask('mutation { it { key } }'), data(null)],
        [ask('mutation { it { key } }', { user: 'a' }), SAME],
      ],
    ],
    [
      'a field',
      withMutation('field :key, String\ndef resolve = nil', undefined, '', ', null: false'),
      [[ask('mutation { it { key } }'), data(null)]],
    ],
  ],
  'mutation-payload-errors': ['errors', 'user_errors', 'userErrors'].map((name) => [
    `a field \`${name}\``,
    withMutation(
      `field :key, String\nfield :${name}, [String], null: false\ndef resolve = { key: 'a' }`,
    ),
    [
      [ask(`mutation { it { all: ${name.replace('_e', 'E')} } }`), data({ all: [] })],
      [ask('mutation { it { key } }'), SAME],
    ],
  ]),
  'bounded-list-arguments': [
    [
      'a required list',
      list(''),
      [
        [ask('{ it(ids: [1]) }'), SAME],
        [ask('{ it(ids: []) }'), SAME],
        [ask(LONG), expect.objectContaining(data(null))],
      ],
    ],
    [
      'an optional list',
      list(', required: false'),
      [
        [ask('{ it }'), SAME],
        [ask('{ it(ids: null) }'), SAME],
        [SDL, SAME],
      ],
    ],
  ],
  'require-graphql-name': [
    [
      'a type',
      server('field :it, KeyType', objectType('KeyType', 'field :name, String')),
      [[SDL, SAME]],
    ],
    [
      'a type with a subclass',
      server(
        'field :it, KeyType\nfield :other, LongKeyType',
        `${objectType('KeyType', 'field :name, String')}class LongKeyType < KeyType\nend\n`,
      ),
      [[SDL, SAME]],
    ],
  ],
  'description-style': [
    [
      'a period',
      described("'Name of the key.'"),
      [
        [SDL, has('Name of the key\n')],
        [ask('{ it }'), SAME],
      ],
      'recommended',
    ],
    [
      'a missing period',
      described('"Name of the #{:key} in use"'),
      [
        [SDL, has('Name of the key in use.\n')],
        [ask('{ it }'), SAME],
      ],
      'gitlab',
    ],
    [
      'an article',
      described('<<~TEXT\n  The name of the key\nTEXT'),
      [
        [SDL, has('\n  Name of the key\n')],
        [ask('{ it }'), SAME],
      ],
      'recommended',
    ],
  ],
  'deprecation-style': [
    [
      'a replacement',
      server("field :it, String, deprecation_reason: 'Use title instead'"),
      [[SDL, has('Use `title`')]],
    ],
    [
      'a milestone',
      deprecated("{ reason: 'Unused', milestone: 17.10 }"),
      [[SDL, has('Unused in 17.10')]],
      'gitlab',
    ],
    [
      'a period',
      deprecated("{ reason: 'Unused.', milestone: '17.1' }"),
      [[SDL, has('Unused in 17.1')]],
      'gitlab',
    ],
  ],
};

const editsOf = ({ fix, suggestions = [] }) =>
  [fix, ...suggestions.map((each) => each.fix)].filter(Boolean);

it('has a case for every rule that edits Ruby', () => {
  const editing = rules.filter(
    ({ meta }) => meta.docs.reads.includes('ruby') && (meta.fixable || meta.hasSuggestions),
  );
  expect(Object.keys(CASES).sort()).toEqual(editing.map(({ name }) => name).sort());
});

describe.each(Object.entries(CASES))('%s', (rule, cases) => {
  it.each(cases.map(([name, source, steps, preset]) => ({ name, source, steps, preset })))(
    'mends $name',
    ({ source, steps, preset }) => {
      const requests = steps.map(([request]) => request);
      const before = answersOf(source, requests);
      const edits = findingsOf(rule, source, preset).flatMap(editsOf);
      expect(edits).not.toEqual([]);
      steps.forEach(([, wanted], index) =>
        wanted === SAME
          ? expect(before[index]).not.toHaveProperty('raised')
          : expect(before[index]).not.toEqual(wanted),
      );
      for (const { range, text } of edits) {
        const after = answersOf(
          source.slice(0, range[0]) + text + source.slice(range[1]),
          requests,
        );
        expect(after).toEqual(steps.map(([, wanted], index) => wanted ?? before[index]));
      }
    },
  );
});

it.each([
  [
    'ready-returns',
    'a guard that only some callers reach',
    check('ready?(**)', `if context[:staff]\n${SIGN_IN}\nend`),
  ],
  ['ready-returns', 'parameters that `super` cannot pass on', check('authorized?(*all)')],
  [
    'resolver-keywords',
    'a check that `nil` would pass',
    withResolver(
      "type String, null: true\nargument :token, ID, required: false\ndef authorized?(token:) = token == context[:token]\ndef resolve(**) = 'ok'",
    ),
  ],
])('%s offers no edit for %s', (rule, _, source) => {
  expect(findingsOf(rule, source).map(editsOf)).toEqual([[]]);
});
