import { Linter } from 'eslint';
import { describe, expect, it } from 'vitest';
import guiderail from '../../eslint-plugin/index.js';
import { MAX_DEPTH, MAX_LENGTH } from '../../eslint-plugin/parsers/limits.js';

const config = [...guiderail.configs.recommended, { settings: { guiderail: { discover: false } } }];
const lint = (text) => new Linter().verify(text, config, 'a.graphql');
const FAULTY = 'mutation { save { id } }';

it.each(['', '\n', '\uFEFF', ' ,\r\n', '# only a comment', '#!/usr/bin/env run\n{ id }'])(
  'finds nothing in %j',
  (text) => expect(lint(text)).toEqual([]),
);

it.each([
  ['{\n  id(\n}', 3, 1, 'Expected Name, found "}".'],
  ['\uFEFF{ ? }', 1, 3, 'Unexpected character: "?".'],
  ['# é\r\n{ a(b: "🎉") ? }', 2, 14, 'Unexpected character: "?".'],
  ['{ a(b: "open\n) }', 1, 13, 'Unterminated string.'],
  ['{ id', 1, 5, 'Expected Name, found <EOF>.'],
  ['// a JavaScript comment\n{ id }', 1, 1, 'Unexpected character: "/".'],
])('gives one parsing error for %j', (text, line, column, message) => {
  expect(lint(text)).toMatchObject([
    { fatal: true, line, column, message: `Parsing error: ${message}` },
  ]);
});

it.each([
  ['little-endian', Buffer.from('\uFEFF{ id }', 'utf16le')],
  ['big-endian', Buffer.from('\uFEFF{ id }', 'utf16le').swap16()],
])('names %s UTF-16 as the cause', (_, bytes) => {
  expect(lint(bytes.toString('utf8'))).toMatchObject([
    { fatal: true, message: expect.stringContaining('UTF-16') },
  ]);
});

describe('limits', () => {
  const nested = (depth) => `${'{ a '.repeat(depth)}${'}'.repeat(depth)}`;

  it('accepts nesting up to the limit, and any number of siblings', () => {
    expect(lint(nested(MAX_DEPTH))).toEqual([]);
    expect(lint(`{ ${'a { b } '.repeat(10 * MAX_DEPTH)} }`)).toEqual([]);
  });

  it.each([
    nested(MAX_DEPTH + 1),
    nested(100_000),
    `{ a(b: ${'['.repeat(100_000)}`,
    `type A { a: ${'['.repeat(100_000)}`,
  ])('refuses deeper nesting (%#)', (text) => {
    expect(lint(text)).toMatchObject([
      { fatal: true, message: expect.stringContaining('limit of 200 levels') },
    ]);
  });

  it('refuses a longer file', () => {
    expect(lint(' '.repeat(MAX_LENGTH.GraphQL + 1))).toMatchObject([
      { fatal: true, message: expect.stringContaining('longer than the limit') },
    ]);
  });
});

describe('directives', () => {
  const RULE = 'guiderail/mutation-requires-errors';

  it.each([
    `# eslint-disable-next-line\n${FAULTY}`,
    `#eslint-disable-next-line ${RULE} -- with a reason\r\n${FAULTY}`,
    `${FAULTY} # eslint-disable-line ${RULE}`,
    `# eslint-disable ${RULE}\n\n${FAULTY}`,
    `# eslint ${RULE}: off\n${FAULTY}`,
    `# eslint "${RULE}": ["error", { "fields": ["id"] }]\n${FAULTY}`,
  ])('obeys %j', (text) => expect(lint(text)).toEqual([]));

  it.each([
    `# eslint-disable\nmutation { a { id } }\n# eslint-enable\n${FAULTY}`,
    `# eslint checks this file: see the config\n# global state\n${FAULTY}`,
    'mutation { a(b: """\n# eslint-disable-next-line\n""") { errors } save { id } }',
  ])('still reports in %j', (text) => expect(lint(text)).toMatchObject([{ ruleId: RULE }]));
});
