import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { ledger, PAST, project, stub, TODAY } from './support/project.js';

const files = {
  'guide/new.md': '# New\n',
  'a/b/old.md': stub('../../guide/new.html#new', PAST),
  'away.md': stub('https://example.com/', PAST),
  'young.md': stub('a/b/old.md', TODAY),
  'index.md': '[a](a/b/old.md) [b](young.md)\n',
};

test('replaces expired stubs with entries, and repoints what led to them', () => {
  const docs = project(files);
  expect(docs.command('prune').code).toBe(0);
  expect(docs.snapshot()).toEqual({
    'guide/new.md': '# New\n',
    'young.md': stub('guide/new.md#new', TODAY),
    'index.md': '[a](guide/new.md#new) [b](young.md)\n',
    'redirects.json': ledger({
      'a/b/old.md': 'guide/new.md#new',
      'away.md': 'https://example.com/',
    }),
  });
  expect(existsSync(docs.path('a'))).toBe(false);
  expect(docs.command('prune')).toMatchObject({ code: 0, stdout: 'No stub has expired.\n' });
});

test('keeps older entries, and keys that it does not know', () => {
  const docs = project({
    'new.md': '',
    'old.md': stub('new.md', PAST),
    'redirects.json': '{ "note": { "a": 1 }, "version": 1, "redirects": { "z.md": "old.md" } }',
  });
  docs.command('prune');
  expect(JSON.stringify(JSON.parse(docs.read('redirects.json')))).toBe(
    '{"note":{"a":1},"version":1,"redirects":{"old.md":"new.md","z.md":"new.md"}}',
  );
});

test('--dry-run lists the changes and makes none', () => {
  const docs = project(files);
  expect(docs.command('prune', '--dry-run').stdout.trim().split('\n')).toEqual([
    'would create docs/redirects.json',
    'would update docs/index.md',
    'would update docs/young.md',
    'would delete docs/a/b/old.md',
    'would delete docs/away.md',
  ]);
  expect(docs.snapshot()).toEqual(files);
});

test.each([
  [{ 'broken.md': stub('nowhere.md', PAST) }, 'lead to no page: broken.md'],
  [{ 'redirects.json': '{ "a.md": "b.md" }' }, 'Mend redirects.json first'],
  [{ 'redirects.json': '{ "version": 3, "redirects": {} }' }, 'has version 3'],
  [{ 'redirects.json': '<<<<<<< ours' }, 'not JSON'],
])('changes nothing beside %j', (more, message) => {
  const docs = project({ ...files, ...more });
  expect(docs.command('prune')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(message),
  });
  expect(docs.snapshot()).toEqual({ ...files, ...more });
});
