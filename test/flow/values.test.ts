import { describe, expect, it } from 'vitest';
import { valuesOf } from '../../eslint-plugin/flow/values/evaluate.js';
import { callTo, inspect } from './support.js';

// What the argument of `probe()` may be. Something unknown is `?`, with its origin and path.
const probed = (code, filename) =>
  inspect(
    code,
    (context) =>
      valuesOf(context, callTo(context, 'probe').arguments[0]).map((value) => {
        if (value.kind !== 'opaque') return value.value ?? value.kind;
        return [`?${context.sourceCode.getText(value.node)}`, ...value.path].join('.');
      }),
    filename,
  );
const known = (code, filename) =>
  probed(code, filename).filter((each) => !`${each}`.startsWith('?'));

describe('valuesOf', () => {
  it.each([
    ['const a = 1; const b = a; probe(b);', [1]],
    ['probe(x ? 1 : (0, 2));', [1, 2]],
    ['probe(null ?? 1);', [1]],
    ['const { a: { b }, c = 2 } = { a: { b: 1 } }; probe(x ? b : c);', [1, 2]],
    ['const [, second] = [1, 2]; probe(second);', [2]],
    ['probe({ a: 1, ...{ a: 2 } }.a);', [2]],
    ['probe({ a: 1, ...(x && { a: 2 }) }.a);', [2, 1]],
    ["const key = 'a'; probe({ [key]: 1 }[key]);", [1]],
    ['probe(Object.freeze(Object.assign({ a: 1 }, { b: 2 })).a);', [1]],
    ['const same = (value) => value; same(1); probe(same(2));', [2]],
    ['const make = (a) => () => a; probe(make(1)());', [1]],
    ['function f() { if (x) return 1; } probe(f());', [1, 'nothing']],
    ['const f = async () => 1; probe(f());', ['promise']],
    ['probe(await Promise.resolve(1).then((a) => [a]).then(([a]) => a).finally(f));', [1]],
    ['probe((await Promise.all([f(), Promise.resolve(1)]))[1]);', [1]],
    ['const list = [1]; list.push(2); for (const item of list) probe(item);', [1, 2]],
    ['[1].map((a) => ({ a })).forEach(({ a }) => probe(a));', [1]],
    [
      'const o = { computed: { a: () => 1 }, methods: { b() { return this.a; }, c() { probe(this.b()); } } };',
      [1],
    ],
    ['const o = { a: 1, methods: { b() { const vm = this; probe(vm.$options.a); } } };', [1]],
    ['class A { get a() { return 1; } b = () => probe(this.a); }', [1]],
  ])('follows %s', (code, expected) => {
    expect(probed(code)).toEqual(expected);
  });

  it("sees through TypeScript's wrappers and its `this` parameter", () => {
    const code = 'function f(this: A, a: B) { return a!; } probe(<C>(f(1 as B) satisfies B));';
    expect(probed(code, 'file.ts')).toEqual([1]);
  });

  it('names the origin of an unknown value, and the way from there', () => {
    expect(probed('const { data } = await get(); probe(data.list.find((a) => a).id);')).toEqual([
      '?get().<awaited>.data.list.<any>.id',
    ]);
  });

  it.each([
    ['let a = 1; a = 2; probe(a);', [2]],
    ['let a = 1; if (x) a = 2; probe(a);', [1, 2]],
    ['let a = 1; probe(a); a = 2;', [1]],
    ['let a = 1; while (x) { probe(a); a = 2; }', [1, 2]],
    ['let a = null; if (x) a = 2; probe(a);', [2]],
    [
      'const o = { data: () => ({ a: 1 }), methods: { b() { this.a = 2; }, c() { probe(this.a); } } };',
      [1, 2],
    ],
    ['const o = { a: 1, methods: { b() { probe(this.a); } } };', []],
    ['const a = x ? null : 1; if (a) probe(a);', [1]],
    ['function f(a) { probe(a); } f(1); [2].map(f);', [1, 2]],
  ])('gives the values that it is sure of, and admits to more, in %s', (code, expected) => {
    expect(known(code)).toEqual(expected);
    expect(probed(code).length).toBeGreaterThan(expected.length);
  });

  it.each([
    'const a = b, b = a; probe(a);',
    'const f = () => g(), g = () => f(); probe(f());',
    'const f = (a) => f([a]); probe(f(1));',
    'const a = { ...a }; probe(a.b);',
    'const p = p.then(() => p); probe(await p);',
  ])('ends with an unknown value on the cycle in %s', (code) => {
    expect(probed(code)).not.toEqual([]);
    expect(known(code)).toEqual([]);
  });
});
