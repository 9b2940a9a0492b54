import type { RubyNodeOf } from '../../parsers/ruby-nodes.js';
import type { RubyTree } from '../../parsers/ruby-syntax.js';
import { force, UNKNOWN, type Invocation, type Value } from './values.js';

// Ruby's integers, and the arithmetic with which servers compute limits and steer loops.

const OPERATORS: Record<string, (left: number, right: number) => number | boolean> = {
  '+': (left, right) => left + right,
  '-': (left, right) => left - right,
  '*': (left, right) => left * right,
  '**': (left, right) => (right < 0 ? NaN : left ** right),
  '<': (left, right) => left < right,
  '<=': (left, right) => left <= right,
  '>': (left, right) => left > right,
  '>=': (left, right) => left >= right,
  'zero?': (left) => left === 0,
  'positive?': (left) => left > 0,
};

// A JavaScript number cannot hold a larger integer exactly.
const exact = (value: number): Value =>
  Math.abs(value) <= Number.MAX_SAFE_INTEGER ? value : UNKNOWN;

/** Prism's own value wraps around at 32 bits, so the digits are read. */
export function integerOf(
  { location }: RubyNodeOf<'IntegerNode'>,
  tree: RubyTree | undefined,
): Value {
  const written = tree?.text.slice(...tree.rangeOf(location)) ?? 'NaN';
  const digits = written
    .replace(/^[-+]/, '')
    .replace(/^0(?=[\d_])/, '0o')
    .replace(/^0d|_/gi, '');
  return exact(written.startsWith('-') ? 0 - Number(digits) : Number(digits));
}

/** Nothing for a method that is not known. */
export function callOnNumber(self: number, { name, args }: Invocation): Value | undefined {
  const other = args.length === 0 ? 0 : force(args[0]);
  if (!Object.hasOwn(OPERATORS, name) || typeof other !== 'number') return undefined;
  const result = OPERATORS[name]?.(self, other);
  return typeof result === 'number' ? exact(result) : result;
}
