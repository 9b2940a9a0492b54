import { Linter } from 'eslint';
import fc from 'fast-check';
import tseslint from 'typescript-eslint';
import { describe, expect, it } from 'vitest';
import { graphqlParser } from '../../../eslint-plugin/parsers/graphql.js';
import { rubyParser } from '../../../eslint-plugin/parsers/ruby.js';
import { families } from '../../../eslint-plugin/rules/index.js';
import { prepared } from '../../support/prepared-config.js';
import { codeFirstFiles, resolverFiles, rubyFiles, scriptFiles, sdlFiles } from './programs.js';

const rules = [...families.schema, ...families.server];
const linter = new Linter();
const configFor = (period) =>
  prepared([
    {
      plugins: { guiderail: { rules: Object.fromEntries(rules.map((rule) => [rule.name, rule])) } },
      settings: { guiderail: { codeFirst: true, discover: false } },
      rules: {
        ...Object.fromEntries(rules.map(({ name }) => [`guiderail/${name}`, 'error'])),
        'guiderail/require-description': ['error', { types: true }],
        'guiderail/connection-order': ['error', { hashSyntax: true }],
        'guiderail/typed-id-lookup': ['error', { forbidLoads: true }],
        'guiderail/description-style': ['error', { period, boolean: true, deprecation: true }],
      },
    },
    { files: ['**/*.ts'], languageOptions: { parser: tseslint.parser } },
    { files: ['**/*.rb'], languageOptions: { parser: rubyParser } },
    { files: ['**/*.graphql'], languageOptions: { parser: graphqlParser } },
  ]);
const CONFIGS = { never: configFor('never'), always: configFor('always') };
const periods = fc.constantFrom('never', 'always');
const apply = (text, { range, text: inserted }) =>
  text.slice(0, range[0]) + inserted + text.slice(range[1]);

// A template that does not parse is skipped in silence, so each program ends in a known fault.
const wasRead = (messages) => messages.some(({ message }) => message.includes('`Last`'));

describe.each([
  ['schema.graphql', sdlFiles],
  ['schema.js', scriptFiles],
  ['code-first.ts', codeFirstFiles],
  ['graphql/resolvers.rb', resolverFiles],
  ['graphql/types.rb', rubyFiles],
])('on any %s that parses', (filename, files) => {
  const holds = (check) =>
    fc.assert(
      fc.property(files, periods, (text, period) => {
        const lint = (code) => linter.verify(code, CONFIGS[period], filename);
        const messages = lint(text);
        fc.pre(wasRead(messages));
        check(text, messages, lint);
      }),
      { seed: 1, numRuns: 80 },
    );

  it('reports ranges that are inside the file and not empty', () =>
    holds((text, messages) => {
      const lines = text.split(/\r?\n/);
      for (const { line, column, endLine, endColumn } of messages) {
        expect(endColumn).toBeLessThanOrEqual(lines[endLine - 1].length + 1);
        expect(endLine - line || endColumn - column).toBeGreaterThan(0);
      }
    }));

  it('fixes nothing but periods, and settles in one pass', () =>
    holds((text, messages, lint) => {
      const fixes = messages.flatMap(({ fix }) => fix ?? []);
      for (const { range, text: inserted } of fixes) {
        expect(text.slice(...range) + inserted).toMatch(/^\s*\.$/);
      }
      const fixed = fixes.toSorted((a, b) => b.range[0] - a.range[0]).reduce(apply, text);
      const remaining = lint(fixed);
      expect(wasRead(remaining)).toBe(true);
      expect(remaining.filter(({ fix }) => fix)).toEqual([]);
    }));

  it('suggests only edits that parse', () =>
    holds((text, messages, lint) => {
      for (const { fix } of messages.flatMap(({ suggestions }) => suggestions ?? [])) {
        expect(wasRead(lint(apply(text, fix)))).toBe(true);
      }
    }));

  it('finds the same with a byte-order mark and CRLF', () =>
    holds((text, messages, lint) => {
      const places = (list) => list.map(({ messageId, line, column }) => [messageId, line, column]);
      expect(places(lint(`\uFEFF${text.replaceAll('\n', '\r\n')}`))).toEqual(places(messages));
    }));
});

it('generates programs that reach the rules about Ruby methods', () => {
  const raised = fc
    .sample(resolverFiles, { seed: 1, numRuns: 80 })
    .flatMap((text) => linter.verify(text, CONFIGS.never, 'graphql/resolvers.rb'));
  const names = `analyzer-field-definition batch-results bounded-list-arguments connection-order
    graphql-name-first lookahead-connection multiplex-context no-blanket-rescue no-context-write
    no-early-batch-wait no-extension-state no-query-writes no-request-access no-resolver-instances
    no-structured-json no-unbatched-query resolver-declarations tracer-yields type-class-name
    typed-id-lookup time-offset permission-fields`.split(/\s+/);
  const reached = new Set(raised.map(({ ruleId }) => ruleId));
  expect(names.filter((name) => !reached.has(`guiderail/${name}`))).toEqual([]);
});
