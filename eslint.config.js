import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import vue from 'eslint-plugin-vue';
import globals from 'globals';
import tseslint from 'typescript-eslint';

const forbidImports = (files, group, message) => ({
  files,
  rules: { 'no-restricted-imports': ['error', { patterns: [{ group, message }] }] },
});
const nodeOnly = ['node:*', 'tinyglobby'];

export default defineConfig(
  globalIgnores(['**/dist/', '.vitepress/cache/', '.vitepress/.temp/', 'test/**/fixtures/']),
  // Their faults are on purpose, and a test lints each with its own config.
  globalIgnores(['test/{demo,example}-project/']),
  js.configs.recommended,
  tseslint.configs.strict,
  vue.configs['flat/essential'],
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  { files: ['**/*.jsx'], languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } } },
  { files: ['**/*.vue'], languageOptions: { parserOptions: { parser: tseslint.parser } } },
  {
    files: ['{eslint-plugin,scripts,.vitepress}/**/*.ts'],
    rules: {
      '@typescript-eslint/consistent-type-imports': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  { files: ['test/**'], rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
  {
    files: ['eslint-plugin/**'],
    rules: {
      '@typescript-eslint/no-restricted-imports': [
        'error',
        {
          paths: ['@typescript-eslint/utils', 'graphql'].map((name) => ({
            name,
            allowTypeImports: true,
            message: 'Too costly at run time: import types only, or one module of graphql.',
          })),
        },
      ],
    },
  },
  forbidImports(
    ['eslint-plugin/**/*.ts'],
    [...nodeOnly, '**/scripts/**'],
    'The plugin stands alone, and reaches Node only through host/.',
  ),
  forbidImports(
    ['eslint-plugin/{cli,host,reporting}/**'],
    ['**/scripts/**'],
    'The plugin stands alone.',
  ),
);
