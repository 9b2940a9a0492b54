import { RuleTester } from 'eslint';
import tseslint from 'typescript-eslint';
import { describe, it } from 'vitest';
import vueParser from 'vue-eslint-parser';
import { graphqlParser } from '../../eslint-plugin/parsers/graphql.js';
import { rubyParser } from '../../eslint-plugin/parsers/ruby.js';

RuleTester.describe = describe;
RuleTester.it = it;

const fileOf =
  (filename, parser) =>
  (code, rest = {}) => ({
    code,
    filename,
    ...(parser && { languageOptions: { parser } }),
    ...rest,
  });

/** Test cases by language: `graphql('{ id }', { errors })`. */
export const js = fileOf('file.js', undefined);
export const ts = fileOf('file.ts', tseslint.parser);
export const vue = fileOf('file.vue', vueParser);
export const graphql = fileOf('file.graphql', graphqlParser);
export const ruby = fileOf('app/graphql/types/file.rb', rubyParser);

const positionOf = (text, offset) => {
  const lines = text.slice(0, offset).split(/\r\n|[\r\n\u2028\u2029]/);
  return [lines.length, lines.at(-1).length + 1];
};

// Turns the «marked» spans of an invalid case into the four coordinates of its errors.
function withCoordinates(test) {
  const [first, ...marked] = test.code.split('«');
  if (marked.length !== test.errors.length) {
    throw new Error(`Mark one «span» for each expected error in:\n${test.code}`);
  }
  const code = test.code.replace(/[«»]/g, '');
  const text = code.replace(/^\uFEFF/, '');
  let offset = first.replace(/^\uFEFF/, '').length;
  const errors = marked.map((part, index) => {
    const [line, column] = positionOf(text, offset);
    const [endLine, endColumn] = positionOf(text, offset + part.indexOf('»'));
    offset += part.length - 1;
    const error = test.errors[index];
    const expected = typeof error === 'string' ? { messageId: error } : error;
    return { line, column, endLine, endColumn, ...expected };
  });
  return { ...test, code, errors };
}

/**
 * Runs a rule's cases. In an invalid case, «guillemets» mark the exact range of each error, and
 * `errors` lists a message id, or one of RuleTester's error objects, for each.
 */
export function testRule(rule, { valid, invalid }) {
  // The cases are no part of this repository, whose own files would be taken for their project.
  const settings = { guiderail: { discover: false } };
  new RuleTester({ settings }).run(rule.name, rule, {
    valid,
    invalid: invalid.map(withCoordinates),
  });
}
