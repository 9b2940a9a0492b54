import { describe, expect, it } from 'vitest';
import { extension } from '../rules/widgets/support.js';
import { lint } from './all-rules.js';
import { repeat } from './support.js';

const rows = (before, list) => extension({ before, methods: `fetchFullData: async () => ${list}` });
const found = (code) => lint(code).map(({ ruleId, message }) => ruleId ?? message);
const ROW = ['guiderail/extension-row-shape'];

// Work that doubled at each level would never end, so no test here needs a clock.
describe('following values', () => {
  it('finds a row behind constants that each name the one before twice', () => {
    const chain = repeat(40, (n) => `const a${n + 1} = [...a${n}, ...a${n}];`);
    expect(found(rows(`const a0 = [{ id }]; ${chain}`, 'a40'))).toEqual(ROW);
  });

  it('finds a row behind functions that each call the one before twice', () => {
    const chain = repeat(40, (n) => `const f${n + 1} = (a) => (x ? f${n}(a) : f${n}([a]));`);
    expect(found(rows(`const f0 = (a) => [{ id: a }]; ${chain}`, 'f40(1)'))).toEqual(ROW);
  });

  it('reports a row once where it is its own child', () => {
    const before = 'const toRow = (node) => ({ children: node.children.map(toRow) });';
    expect(found(rows(before, 'nodes.map(toRow)'))).toEqual(ROW);
  });

  it('reports every row of a long list', () => {
    const list = `const list = []; ${repeat(500, () => 'list.push({ id });')}`;
    expect(found(rows('', `[${repeat(500, () => '{ id },')}]`))).toHaveLength(500);
    expect(found(rows(list.replaceAll('id', 'text') + 'list.push({ id });', 'list'))).toEqual(ROW);
  });

  it.each([
    [
      'constants',
      rows(`const a0 = [{ text }]; ${repeat(2000, (n) => `const a${n + 1} = a${n};`)}`, 'a2000'),
    ],
    [
      'spreads',
      rows(
        `const a0 = { text }; ${repeat(1000, (n) => `const a${n + 1} = { ...a${n}, ...a${n} };`)}`,
        '[a1000]',
      ),
    ],
    [
      'calls',
      rows(
        `const f0 = () => [{ text }]; ${repeat(1000, (n) => `const f${n + 1} = () => f${n}();`)}`,
        'f1000()',
      ),
    ],
    [
      'members',
      rows(
        `const a0 = x; ${repeat(100, (n) => `const a${n + 1} = x ? a${n}.b : a${n}.c;`)}`,
        'a100',
      ),
    ],
    [
      'promises',
      `client.mutate({ mutation })${'.then((a) => a)'.repeat(400)}.then((r) => r.data.save.errors);`,
    ],
    [
      'assignments',
      `let a = cloneDeep(cache.readQuery(q)); ${repeat(1000, () => 'if (x) a = a.b; a.c = 1;')}`,
    ],
    [
      'page tests',
      repeat(500, (n) => `async function f${n}() { await get(); if (a.hasNextPage) f${n + 1}(); }`),
    ],
  ])('is silent, and keeps its stack, on a long chain of %s', (_, code) => {
    expect(found(code)).toEqual([]);
  });
});
