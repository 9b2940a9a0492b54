import { Linter } from 'eslint';
import { readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import vueParser from 'vue-eslint-parser';
import type { PresetName } from '../../eslint-plugin/configs/presets.js';
import guiderail from '../../eslint-plugin/index.js';
import { exampleExemptions } from './example-exemptions.js';
import { EXAMPLE_SCHEMA, ROOT } from './paths.js';

const EXTENSIONS = new Map(
  Object.entries({ js: 'js', vue: 'vue', graphql: 'graphql', ruby: 'rb' }),
);

export interface InlineExample {
  readonly code: string;
  readonly language: string;
  /** The name in brackets after the language, if any. */
  readonly name?: string | undefined;
  /** Rules to turn on, if `recommended` leaves them off. */
  readonly rules?: readonly string[];
}

export function isLintedLanguage(language: string): boolean {
  return EXTENSIONS.has(language);
}

export function isLintedFile(path: string): boolean {
  return [...EXTENSIONS.values()].includes(extname(path).slice(1));
}

export function fileNameOf({ language, name }: Pick<InlineExample, 'language' | 'name'>): string {
  return name ?? `example.${EXTENSIONS.get(language)}`;
}

/** Lints a block typed into a page, as it would be linted if pasted: `recommended`, no schema. */
export function lintInlineExample(example: InlineExample): Linter.LintMessage[] {
  const rules = Object.fromEntries(
    (example.rules ?? []).map((rule) => [`guiderail/${rule}`, 'error' as const]),
  );
  const config = [
    { rules, settings: { guiderail: { discover: false } } },
    ...guiderail.configs.recommended,
  ];
  return lint(example.code, join(ROOT, fileNameOf(example)), config);
}

/** Lints a file of docs/examples, with the example schema. */
export function lintExampleFile(path: string, preset: PresetName = 'all'): Linter.LintMessage[] {
  const settings = { guiderail: { schema: EXAMPLE_SCHEMA, discover: false } };
  return lint(readFileSync(path, 'utf8'), path, [
    ...guiderail.configs[preset],
    { settings },
    ...exampleExemptions('docs/examples/'),
  ]);
}

function lint(code: string, filename: string, config: Linter.Config[]): Linter.LintMessage[] {
  const parsers: Linter.Config[] = [
    { files: ['**/*.vue'], languageOptions: { parser: vueParser } },
    { files: ['**/*.jsx'], languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } } },
    { files: ['**/*.rb'], languageOptions: { parser: guiderail.parsers.ruby } },
  ];
  return new Linter({ cwd: ROOT }).verify(code, [...config, ...parsers], filename);
}
