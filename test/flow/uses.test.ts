import { describe, expect, it } from 'vitest';
import { usesOf } from '../../eslint-plugin/flow/uses/follow.js';
import { callTo, inspect } from './support.js';

// What is done with the result of `source()`, as `kind path`.
const uses = (code) =>
  inspect(code, (context) =>
    usesOf(context, callTo(context, 'source'))
      .filter(({ within }) => within.length === 0)
      .map(({ kind, path }) => `${kind} ${path.join('.')}`.trim()),
  );

describe('usesOf', () => {
  it.each([
    ['source();', []],
    ['if (!source()) stop();', ['tested']],
    ['const { a: { b } } = await source();', ['read a', 'read a.b']],
    ['source().catch(f).then((a) => a).then(({ b }) => {});', ['read b']],
    ['source().then(() => {}).then(({ b }) => {});', []],
    ['const box = { a: source(), b: other }; box.a.c; box.b.d;', ['read c']],
    ['const list = []; list.push(source()); for (const a of [...list]) a.b = 1;', ['assigned']],
    ['[1].map(() => source()).filter(Boolean).forEach((a) => a.run());', ['called', 'invoked run']],
    ['const r = ref(source()); r.value.a;', ['read a']],
    ['send(source().a);', ['read a', 'passed a']],
    ['const f = (a) => { a.b; }; f(source());', ['passed', 'read b']],
    ['function f() { return source(); } f().a;', ['read a']],
    ['export function f() { return source(); } f().a;', ['left', 'read a']],
    ['export const a = source();', ['left']],
    [
      'const o = { methods: { a() { this.b = source(); }, c() { this.b.d; } } };',
      ['left', 'read d'],
    ],
    ['let a = source(); while (a) a = a;', []],
  ])('follows %s', (code, expected) => {
    expect(uses(code)).toEqual(expected);
  });

  it('takes a value that is wrapped without end to have left', () => {
    const code = 'let a = source(); while (x) a = [a];';
    const kinds = inspect(code, (context) => usesOf(context, callTo(context, 'source')));
    expect(kinds.map(({ kind }) => kind)).toEqual(['left']);
  });
});
