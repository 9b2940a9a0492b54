import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { MAX_DEPTH, MAX_FILE_BYTES } from '../../scripts/redirects/limits.js';
import { ledger, project, stub, VITEPRESS } from './support/project.js';

const utf16 = (text: string) => Buffer.from(text, 'utf16le');

describe.each(
  Object.entries({
    'UTF-8': (text: string) => Buffer.from(text),
    'a byte-order mark': (text: string) => Buffer.from(`\uFEFF${text}`),
    CRLF: (text: string) => Buffer.from(text.replaceAll('\n', '\r\n')),
    CR: (text: string) => Buffer.from(text.replaceAll('\n', '\r')),
    'UTF-16 from PowerShell': (text: string) => utf16(`\uFEFF${text.replaceAll('\n', '\r\n')}`),
    'big-endian UTF-16': (text: string) => utf16(`\uFEFF${text}`).swap16(),
    'UTF-16 with no mark': utf16,
    'Latin-1': (text: string) => Buffer.from(text, 'latin1'),
  }),
)('files saved with %s', (_, save) => {
  const files = (to: string) => ({
    'a.md': save(`Crème [a](${to}#café)\n\n\`\`\`\n\n[a](old.md)\n\`\`\`\n\n[b]: ${to}\n`),
    'new.md': save('Café\n====\n'),
    'old.md': save(stub('new.md#café')),
    'older.md': save(stub(to.replace('new.md', 'new.md#caf%C3%A9'))),
    'redirects.json': save(ledger({ 'gone.md': 'new.md' })),
  });

  test('give the same findings', () => {
    expect(project(files('old.md')).places('--links')).toEqual([
      'a.md:1:7 link-to-stub',
      'a.md:8:1 link-to-stub',
      'older.md:2:14 chain',
    ]);
  });

  test('keep every other byte in a fix', () => {
    const docs = project({ ...files('old.md'), 'old.md': save(stub('new.md')) });
    expect(docs.findings('--fix', '--links')).toEqual([]);
    expect(readFileSync(docs.path('a.md'))).toEqual(files('new.md')['a.md']);
  });

  test('keep their bytes in a move', () => {
    const docs = project(files('new.md'));
    docs.command('move', 'docs/new.md', 'docs/日本.md');
    expect(readFileSync(docs.path('日本.md'))).toEqual(files('new.md')['new.md']);
    expect(docs.findings('--links')).toEqual([]);
  });
});

test('a name that macOS stored decomposed is found', () => {
  const docs = project({ ['café.md'.normalize('NFD')]: '', 'a.md': stub('café.md') });
  expect(docs.findings()).toEqual([]);
});

test('an anchor that only looks like the id that VitePress makes names the cause', () => {
  const docs = project({
    ...VITEPRESS,
    'a.md': '# 한\n\n[a](#한) [b](#%E1%84%92%E1%85%A1%E1%86%AB)',
  });
  expect(docs.findings('--links').map(({ message }) => message)).toEqual([
    expect.stringContaining(
      'composed differently in Unicode. Write "#%E1%84%92%E1%85%A1%E1%86%AB"',
    ),
  ]);
});

test('a finding about text in an unknown code page names the cause', () => {
  const docs = project({ 'да.md': '', 'a.md': Buffer.from(stub('\xe4\xe0.md'), 'latin1') });
  expect(docs.findings()[0]!.message).toContain('not UTF-8');
});

test.each([
  ['UTF-32', Buffer.from([0xff, 0xfe, 0, 0, 0x23, 0, 0, 0])],
  ['cut short', utf16('\uFEFF# A').subarray(0, -1)],
  ['larger than', Buffer.alloc(MAX_FILE_BYTES + 1, 'a')],
  ['deep', `${'> '.repeat(MAX_DEPTH + 1)}[a](a.md)`],
  ['deep', `${'!['.repeat(MAX_DEPTH + 1)}a${'](a.md)'.repeat(MAX_DEPTH + 1)}`],
  ['deep', `${' *a'.repeat(MAX_DEPTH + 1)}${' a*'.repeat(MAX_DEPTH + 1)}`],
])('a file that is %s gets one error, and the others are checked', (cause, content) => {
  const docs = project({ 'a.md': content, 'b.md': '[a](a.md#unknown) [b](dead.md)' });
  expect(docs.places('--links')).toEqual(['a.md:1:1 unreadable-file', 'b.md:1:19 dead-link']);
  expect(docs.findings()[0]!.message).toContain(cause);
  expect(docs.command('move', 'a.md', 'c.md').stderr).toContain(cause);
});

test('brackets that are never closed are not nesting', () => {
  const docs = project({ 'a.md': `${'[0m log\n'.repeat(MAX_DEPTH * 2)}[a](dead.md)` });
  expect(docs.findings('--links')).toMatchObject([{ code: 'dead-link' }]);
});

test('includes that double at every level get one error', () => {
  const level = (index: number) => `<!--@include: ./${index + 1}.txt-->\n`.repeat(2);
  const parts = Object.fromEntries(
    Array.from({ length: 40 }, (_, index) => [`${index}.txt`, level(index)]),
  );
  const docs = project({ ...VITEPRESS, ...parts, 'a.md': '[a](#a)\n\n<!--@include: ./0.txt-->' });
  expect(docs.places('--links')).toEqual(['a.md:1:1 unreadable-file']);
});
