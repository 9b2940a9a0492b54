import type { Linter as Eslint } from 'eslint';
import { Linter } from 'eslint/universal';
import { memoize } from '../../../eslint-plugin/common/memoize.js';
import { Project } from '../../../eslint-plugin/files/project.js';
import { listedFiles } from '../../../eslint-plugin/host/listed-files.js';
import { resolvePath } from '../../../eslint-plugin/host/paths.js';
import guiderail from '../../../eslint-plugin/index.js';
import {
  hasGeneratedHeader,
  isGeneratedPath,
  isVendoredPath,
} from '../../../eslint-plugin/project/ownership/marks.js';
import { PROJECT_SETTING } from '../../../eslint-plugin/rules/file-context.js';
import { exampleExemptions } from '../../../scripts/docs/example-exemptions.js';
import { findingsOf } from '../findings.js';
import type { Report } from '../linter.js';
import { errorFieldsOf, LANGUAGES, pathToLint, type State } from '../state.js';
import { downloadPrism } from './host/prism.js';
import { reasonsForSilence } from './silence.js';

const TYPESCRIPT_BLOCK = /<script\b[^<>]*\slang=["']?ts/;

const linter = new Linter({ cwd: '/' });

const NO_FILES = {};

const projectOf = memoize((texts: Record<string, string>) => {
  const files = listedFiles(Object.keys(texts), (path) => new TextEncoder().encode(texts[path]));
  return new Project(files, '/', 'frozen');
});

/** Downloads what this state needs and no more. The function that it gives does the linting. */
export async function prepareLinter(state: State): Promise<() => Report> {
  const [languageOptions, examples] = await Promise.all([
    languageOptionsFor(state),
    state.inExamples ? import('virtual:example-files') : undefined,
  ]);
  const project = projectOf(examples?.default ?? NO_FILES);
  const filename = resolvePath('/', pathToLint(state));
  const extraRules = state.rules.map((rule) => `guiderail/${rule}`);
  const errorFields = errorFieldsOf(state);
  const configFor = (preset: State['preset']): Eslint.Config[] => [
    // A link may name a rule that has since been removed, and must still open.
    { rules: Object.fromEntries(extraRules.filter(isRule).map((id) => [id, 'error' as const])) },
    ...guiderail.configs[preset],
    ...(state.inExamples ? exampleExemptions('') : []),
    {
      // ESLint leaves out node_modules, and here there is no file that is not meant.
      ignores: ['!**/node_modules/', '!.git/'],
    },
    {
      files: LANGUAGES[state.language].extensions.map((extension) => `**/*${extension}`),
      languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } }, ...languageOptions },
      linterOptions: { reportUnusedDisableDirectives: 'off' },
      settings: {
        [PROJECT_SETTING]: project,
        guiderail: {
          discover: false,
          ...(errorFields && { errorFields }),
          ...(wouldBeSkipped(filename, state.code) && { generated: '!**' }),
          ...(state.inExamples && { schema: 'schema.graphql' }),
        },
      },
    },
  ];

  // Pasted code often has comments about other plugins' rules, which are unknown here.
  const lint = (preset: State['preset'], more: Eslint.Config = {}): Eslint.LintMessage[] =>
    linter
      .verify(state.code, [...configFor(preset), more], { filename })
      .filter(({ ruleId }) => !ruleId || ruleId.startsWith('guiderail/'))
      .map((message) => (isRule(message.ruleId) ? message : { ...message, ruleId: null }));

  return () => {
    const messages = lint(state.preset);
    const fixed = messages.some(({ fix }) => fix)
      ? linter.verifyAndFix(state.code, configFor(state.preset), { filename }).output
      : undefined;
    return {
      findings: findingsOf(messages, state.code),
      fixed,
      isUnparsed: messages.some(({ fatal }) => fatal),
      reasons: messages.length === 0 ? reasonsForSilence(state, lint) : [],
    };
  };
}

async function languageOptionsFor(state: State): Promise<Eslint.LanguageOptions> {
  switch (state.language) {
    case 'ts': {
      const { createParser, tolerantParser } = await import('./typescript-parser.js');
      const path = pathToLint(state);
      return {
        parser: path === state.file.trim() ? createParser(path.endsWith('x')) : tolerantParser,
      };
    }
    case 'vue': {
      const [{ default: parser }, typescript] = await Promise.all([
        import('./vue-parser.js'),
        TYPESCRIPT_BLOCK.test(state.code) ? import('./typescript-parser.js') : undefined,
      ]);
      if (!typescript) return { parser };
      const [ts, tsx] = [false, true].map(typescript.createParser);
      return { parser, parserOptions: { parser: { ts, tsx } } };
    }
    case 'ruby':
      await downloadPrism();
      // Some presets read Ruby only under a graphql folder.
      return { parser: guiderail.parsers.ruby };
    default:
      return {};
  }
}

// In a project the plugin skips such a file. Here it was pasted in order to be linted.
function wouldBeSkipped(path: string, code: string): boolean {
  return isVendoredPath(path) || isGeneratedPath(path) || hasGeneratedHeader(code);
}

function isRule(id: string | null): boolean {
  return id !== null && Object.hasOwn(guiderail.rules, id.replace('guiderail/', ''));
}
