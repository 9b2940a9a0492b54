import { Linter } from 'eslint';
import tseslint from 'typescript-eslint';
import vueParser from 'vue-eslint-parser';
import { fileContextOf } from '../../eslint-plugin/rules/file-context.js';
import { nodesOfType } from '../../eslint-plugin/syntax/nodes.js';

export const PARSERS = [
  { files: ['**/*.ts'], languageOptions: { parser: tseslint.parser } },
  { files: ['**/*.vue'], languageOptions: { parser: vueParser } },
];

/** Gives a model the context that a rule would, and returns what it answers. */
export function inspect(code, model, filename = 'file.js') {
  let answer;
  const probe = {
    create: (context) => ({ Program: () => void (answer = model(fileContextOf(context))) }),
  };
  const config = { plugins: { test: { rules: { probe } } }, rules: { 'test/probe': 'error' } };
  const [problem] = new Linter().verify(code, [...PARSERS, config], filename);
  if (problem) throw new Error(problem.message);
  return answer;
}

/** The first call of the function with this name. */
export const callTo = (context, name) =>
  nodesOfType(context, 'CallExpression').find(({ callee }) => callee.name === name);

export const repeat = (count, line) => Array.from({ length: count }, (_, n) => line(n)).join('\n');
