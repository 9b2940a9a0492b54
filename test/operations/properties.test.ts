import { Linter } from 'eslint';
import fc from 'fast-check';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';
import guiderail from '../../eslint-plugin/index.js';
import { rules } from '../../eslint-plugin/rules/operations/index.js';
import { prepared } from '../support/prepared-config.js';

const SCHEMA = fileURLToPath(
  new URL('../rules/operations/fixtures/schema.graphql', import.meta.url),
);
const pick = (...items) => fc.constantFrom(...items);
const joined = (...parts) =>
  fc
    .tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part)))
    .map((each) => each.join(''));

const gap = pick(' ', ', ', '\n  ', '\r\n\t', ' # é 🎉 ` \\ }\n', '\r');
const directive = pick(
  '',
  '',
  '',
  ' @client',
  ' @include(if: $a)',
  ' @skip(if: false)',
  ' @skip',
  ' @connection(key: "k")',
  ' @connection(key: "k", filter: ["after"])',
);
const name = pick(
  ...'bare bare plain rich either clashing outcome phrases feed errors nodes edges cursor pageInfo __typename id'.split(
    ' ',
  ),
);
const parameters = pick(
  '',
  '',
  '(after: $a)',
  '(sort: { by: $s })',
  '(last: 1, after: "🎉")',
  '(before: $b first: null)',
);
const condition = pick('PlainPayload', 'Outcome', 'Mutation', 'Unknown');

const { set } = fc.letrec((tie) => ({
  set: joined(
    '{',
    fc
      .array(joined(gap, tie('selection')), { minLength: 1, maxLength: 3 })
      .map((each) => each.join('')),
    gap,
    '}',
  ),
  selection: fc.oneof(
    { maxDepth: 3 },
    joined(pick('', 'a: ', 'errors: '), name, directive),
    joined('...', pick('A', 'B', 'Unknown'), directive),
    joined('... on ', condition, directive, tie('set')),
    { weight: 4, arbitrary: joined(pick('', '', 'a: '), name, parameters, directive, tie('set')) },
  ),
}));
const document = joined(
  pick('mutation ', 'query '),
  set,
  gap,
  'fragment A on ',
  condition,
  set,
  pick('fragment B on Query', 'fragment B on Query', 'fragment A on Query'),
  set,
);

const inTemplate = (text) => `\`\${first}${text.replace(/[\\`]/g, '\\$&')}\``;
const file = fc
  .tuple(document, pick('', '\uFEFF'))
  .chain(([text, mark]) =>
    pick(
      { name: 'a.query.graphql', code: mark + text },
      { name: 'a.js', code: `${mark}new InMemoryCache(); /* 🎉 */ gql${inTemplate(text)};` },
      { name: 'a.js', code: `${mark}gql(${JSON.stringify(text)});` },
    ),
  );

const configWith = (schema) =>
  prepared([
    { files: ['**/*.graphql'], languageOptions: { parser: guiderail.parsers.graphql } },
    {
      plugins: { guiderail },
      settings: { guiderail: { schema, discover: false } },
      rules: Object.fromEntries(rules.map((rule) => [`guiderail/${rule.name}`, 'error'])),
    },
  ]);

function isSubsequence(part, whole) {
  let matched = 0;
  for (let index = 0; index < whole.length; index++) if (whole[index] === part[matched]) matched++;
  return matched === part.length;
}

it('operation rules report on names, and their fixes only add, keep the file valid and settle', () => {
  const linter = new Linter();
  const configs = [configWith(undefined), configWith(SCHEMA)];
  let fixed = 0;
  const fired = new Set();
  fc.assert(
    fc.property(file, pick(0, 1), ({ name, code }, which) => {
      const config = configs[which];
      const messages = linter.verify(code, config, name);
      const { lines } = linter.getSourceCode();
      for (const { ruleId, fatal, line, column, endLine, endColumn, suggestions } of messages) {
        fired.add(ruleId);
        expect({ fatal, endLine }).toEqual({ fatal: undefined, endLine: line });
        expect(lines[line - 1].slice(column - 1, endColumn - 1)).toMatch(/^(?:\w+|\{)$/);
        for (const { fix } of suggestions?.slice(0, 1) ?? []) {
          const text = code.replace(/^\uFEFF/, '');
          const edited = text.slice(0, fix.range[0]) + fix.text + text.slice(fix.range[1]);
          // Every document has an operation with no name, which is reported only if it parses.
          const after = linter.verify(edited, config, name).map((each) => each.ruleId);
          expect(after).toContain('guiderail/require-operation-name');
        }
      }

      const result = linter.verifyAndFix(code, config, name);
      fixed += Number(result.fixed);
      expect(isSubsequence(code, result.output)).toBe(true);
      expect(result.messages.filter(({ fatal, fix }) => fatal || fix)).toEqual([]);
      // A template that no longer parsed would lose the findings that have no fix.
      const unfixable = messages.filter(({ ruleId }) => ruleId.endsWith('page-size'));
      expect(result.messages.length).toBeGreaterThanOrEqual(unfixable.length);
    }),
    { seed: 1, numRuns: 200 },
  );
  expect(fixed).toBeGreaterThan(20);
  // That one is about other files.
  const silent = rules.map(({ name }) => name).filter((name) => !fired.has(`guiderail/${name}`));
  expect(silent).toEqual(['no-broken-sources']);
});
