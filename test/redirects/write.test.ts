import fs from 'node:fs';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { collect } from '../../scripts/redirects/collect.js';
import { planMove } from '../../scripts/redirects/commands/move.js';
import { write } from '../../scripts/redirects/files/write.js';
import { locate } from '../../scripts/redirects/site/locate.js';
import { PAST, project, stub, TODAY } from './support/project.js';

const files = {
  'a.md': '# The only copy\n',
  'b.md': '[a](a.md) [b](old.md)\n',
  'old.md': stub('a.md', PAST),
  'older.md': stub('a.md', PAST),
};
const MOVE = ['move', 'docs/a.md', 'docs/new/deep/a.md'];

/** Makes the calls of a file system function fail where `fails` accepts their number. */
function breakCalls(
  name: 'writeFileSync' | 'renameSync' | 'unlinkSync',
  fails: (call: number) => boolean,
) {
  const real = fs[name] as (...args: unknown[]) => void;
  let calls = 0;
  vi.spyOn(fs, name).mockImplementation((...args: unknown[]) => {
    if (fails((calls += 1))) throw new Error('ENOSPC: no space left on device');
    real(...args);
  });
}

afterEach(() => vi.restoreAllMocks());

describe.each([
  [MOVE, 'writeFileSync', [1, 3, 5]],
  [MOVE, 'renameSync', [1, 2, 3, 4, 5]],
  [['prune'], 'renameSync', [1, 2]],
  [['prune'], 'unlinkSync', [1, 2]],
] as const)('%j with a failing %s', (args, name, calls) => {
  test.each(calls)('at call %i changes nothing', (failing) => {
    const docs = project(files);
    breakCalls(name, (call) => call === failing);
    expect(docs.command(...args)).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/Cannot write .*ENOSPC.*Nothing was changed/),
    });
    expect(docs.snapshot()).toEqual(files);
    expect(fs.existsSync(docs.path('new'))).toBe(false);
  });
});

test.each([2, 3, 4, 5])('a disk that stays broken from rename %i leaves no dead link', (first) => {
  const docs = project(files);
  breakCalls('renameSync', (call) => call >= first);
  expect(docs.command(...MOVE).code).toBe(2);
  expect(docs.read('a.md')).toBe(files['a.md']);
  expect(docs.command('check', '--links').code).toBe(0);
});

test('a file that was edited meanwhile is not overwritten', () => {
  const docs = project(files);
  const { changes } = planMove(collect(locate(docs.root)), [['a.md', 'c.md']], TODAY);
  docs.write({ 'b.md': 'Edited.' });
  expect(() => write(docs.path('.'), changes)).toThrow('b.md changed while the command ran');
  expect(docs.snapshot()).toEqual({ ...files, 'b.md': 'Edited.' });
});

describe.skipIf(process.platform === 'win32')('on a POSIX file system', () => {
  test('a file keeps its permissions', () => {
    const docs = project(files);
    fs.chmodSync(docs.path('b.md'), 0o640);
    docs.command(...MOVE);
    expect(fs.statSync(docs.path('b.md')).mode & 0o777).toBe(0o640);
  });

  test('nothing is written through a symbolic link', () => {
    const docs = project({ ...files, '../outside/notes.md': '[a](a.md)' });
    fs.symlinkSync('../outside', docs.path('folder'));
    fs.symlinkSync('../outside/notes.md', docs.path('notes.md'));
    expect(docs.command('move', 'docs/a.md', 'docs/folder/a.md').stderr).toContain('symbolic link');
    expect(docs.command('move', 'docs/notes.md', 'docs/c.md').stderr).toContain('symbolic link');
    expect(docs.command(...MOVE).code).toBe(0);
    expect(docs.read('notes.md')).toBe('[a](a.md)');
    expect(fs.readdirSync(docs.path('../outside'))).toEqual(['notes.md']);
  });
});
