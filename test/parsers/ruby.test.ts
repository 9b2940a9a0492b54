import { Linter } from 'eslint';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { MAX_DEPTH } from '../../eslint-plugin/parsers/limits.js';
import { MAX_RUN } from '../../eslint-plugin/parsers/ruby-limits.js';
import { rubyParser } from '../../eslint-plugin/parsers/ruby.js';
import rule from '../../eslint-plugin/rules/schema/require-description.js';

const config = {
  files: ['**/*.rb'],
  languageOptions: { parser: rubyParser },
  plugins: { guiderail: { rules: { [rule.name]: rule } } },
  rules: { 'guiderail/require-description': 'error' },
};
const lint = (code) => new Linter().verify(code, config, 'a.rb');
const typeWith = (body) => `class A < BaseObject\n${body}\nend\n`;
const FAULTY = typeWith('  field :key, ID');
const FINDING = { messageId: 'missing', line: 2, column: 10 };
const parseError = (message, place = {}) => [
  { fatal: true, message: expect.stringMatching(message), ...place },
];

afterEach(() => vi.restoreAllMocks());

describe('reading', () => {
  it.each([
    '',
    '# Nothing yet\n',
    '=begin\nfield :a, ID\n=end\n',
    '__END__\n)',
    '#!/usr/bin/env ruby\n',
  ])('finds nothing in %j', (code) => expect(lint(code)).toEqual([]));

  it('gives one error for broken syntax, with its line and column', () => {
    expect(lint('# é\r\nx = "😀" )\r\n)')).toMatchObject(
      parseError(/Unexpected '\)'/, { line: 2, column: 10 }),
    );
  });

  it('names line ends of CR alone as the cause', () => {
    expect(lint(`# A comment\n${FAULTY}`.replaceAll('\n', '\r'))).toMatchObject(
      parseError(/CR alone/),
    );
  });

  it.each(['ascii-8bit', 'us-ascii', 'iso-8859-1', 'shift_jis'])(
    'reads UTF-8 despite "encoding: %s"',
    (name) => {
      const code = `# encoding: ${name}\n${typeWith('é = "日本"; field :key, ID')}`;
      expect(lint(code)).toMatchObject([{ line: 3, column: 18 }]);
    },
  );
});

describe('directives', () => {
  it.each([
    '# eslint-disable-next-line guiderail/require-description\nfield :key, ID',
    '# é 😀\r\n# eslint-disable-next-line guiderail/require-description -- why\r\nfield(\r\n:key, ID)',
    'field :key, ID # eslint-disable-line',
    '# eslint-disable guiderail/require-description\n\nfield :key, ID',
  ])('obeys %j', (body) => expect(lint(typeWith(body))).toEqual([]));

  it('ignores one in a string', () => {
    expect(lint(typeWith('A = "# eslint-disable-next-line "\nfield :key, ID'))).toHaveLength(1);
  });
});

describe('limits', () => {
  const nestings = [
    ['[', ']'],
    ['(', ')'],
    ['a(', ')'],
    ['a do\n', '\nend'],
    ['module A\n', '\nend'],
    ['"#{', '}"'],
  ];
  const nest = (opening, closing, depth) => `${opening.repeat(depth)}1${closing.repeat(depth)}`;

  it.each(nestings)('reads %j to the limit, and refuses it beyond', (opening, closing) => {
    expect(lint(nest(opening, closing, MAX_DEPTH))).toEqual([]);
    for (const depth of [MAX_DEPTH + 1, 50_000]) {
      expect(lint(nest(opening, closing, depth))).toMatchObject(
        parseError(/deeper than the limit of 200/),
      );
      expect(lint(FAULTY)).toMatchObject([FINDING]);
    }
  });

  it('does not count a chain as nesting', () => {
    expect(lint(`a${'.b()'.repeat(500)}\nif a\n${'elsif b\n'.repeat(500)}end`)).toEqual([]);
  });

  it.each([
    ['a chain of calls', `a${'.b'.repeat(100_000)}`, /too long to parse/],
    ['a chain of conditions', `a${' &&\n b'.repeat(MAX_RUN)}`, /limit of 5000/],
    ['a number', '1'.repeat(MAX_RUN + 1), /limit of 5000/],
  ])('refuses %s that has no end in sight', (_, code, message) => {
    expect(lint(code)).toMatchObject(parseError(message));
    expect(lint(FAULTY)).toMatchObject([FINDING]);
  });

  it('does not add up separate conditions', () => {
    expect(lint('a = b || c\n'.repeat(MAX_RUN + 1))).toEqual([]);
  });
});

describe('WebAssembly memory', () => {
  // A failed parse makes the next one start an instance, which the spy then sees.
  function watchInstances() {
    lint('['.repeat(50_000));
    const instances = [];
    const { Instance } = WebAssembly;
    vi.spyOn(WebAssembly, 'Instance').mockImplementation(function (...parameters) {
      instances.push(new Instance(...parameters));
      return instances.at(-1);
    });
    return instances;
  }

  it('stays flat over 10,000 parses, valid or not', () => {
    const instances = watchInstances();
    const parseBoth = () => {
      rubyParser.parseForESLint(FAULTY);
      expect(() => rubyParser.parseForESLint(`${FAULTY})`)).toThrow(/Unexpected/);
    };
    parseBoth();
    const { memory } = instances[0].exports;
    const bytes = memory.buffer.byteLength;
    for (let run = 0; run < 5000; run++) parseBoth();
    expect([instances.length, memory.buffer.byteLength]).toEqual([1, bytes]);
  });

  it('is let go after a huge file', () => {
    const instances = watchInstances();
    rubyParser.parseForESLint('a b\n'.repeat(150_000));
    expect(lint(FAULTY)).toMatchObject([FINDING]);
    expect(instances).toHaveLength(2);
  });
});
