import { Linter } from 'eslint';
import { expect, test } from 'vitest';
import { findingsOf } from '../../.vitepress/playground/findings.js';

const findingsIn = (code: string) =>
  findingsOf(new Linter().verify(code, { rules: { 'no-var': 'warn' } }), code);

test.each([
  ['a byte-order mark', '\uFEFF'],
  ['CRLF', '\r\n\r\n'],
  ['a line separator', '/* \u2028 */'],
  ['an emoji', '/* 🚦 */'],
])('%s shifts neither the range nor the fix', (_name, before) => {
  const at = before.length;
  expect(findingsIn(`${before}var a;`)).toMatchObject([
    {
      severity: 'warning',
      from: at,
      to: at + 'var a;'.length,
      actions: [{ title: 'Fix', edit: { from: at, insert: expect.stringMatching(/^let/) } }],
    },
  ]);
});

test('a syntax error has a position inside the code, and no rule', () => {
  expect(findingsIn('call(')).toMatchObject([
    { rule: undefined, severity: 'error', from: 5, to: 5 },
  ]);
});
