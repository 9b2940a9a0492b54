import type { Linter as Eslint } from 'eslint';
import { Linter } from 'eslint/universal';
import guiderail from '../../../eslint-plugin/index.js';
import {
  hasGeneratedHeader,
  isGeneratedPath,
  isVendoredPath,
} from '../../../eslint-plugin/project/ownership/marks.js';
import { exampleExemptions } from '../../../scripts/docs/example-exemptions.js';
import { findingsOf } from '../findings.js';
import type { Report } from '../linter.js';
import { LANGUAGES, pathToLint, type State } from '../state.js';
import { mount, resolvePath } from './host/files.js';
import { downloadPrism } from './host/prism.js';

const TYPESCRIPT_BLOCK = /<script\b[^<>]*\slang=["']?ts/;

const linter = new Linter({ cwd: '/' });

/** Downloads what this state needs and no more. The function that it gives does the linting. */
export async function prepareLinter(state: State): Promise<() => Report> {
  const [languageOptions, examples] = await Promise.all([
    languageOptionsFor(state),
    state.inExamples ? import('virtual:example-files') : undefined,
  ]);
  mount(examples?.default ?? {});
  const filename = resolvePath('/', pathToLint(state));
  const extraRules = state.rules.map((rule) => `guiderail/${rule}`);
  const config: Eslint.Config[] = [
    // A link may name a rule that has since been removed, and must still open.
    { rules: Object.fromEntries(extraRules.filter(isRule).map((id) => [id, 'error' as const])) },
    ...guiderail.configs[state.preset],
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
        guiderail: {
          discover: false,
          ...(wouldBeSkipped(filename, state.code) && { generated: '!**' }),
          ...(state.inExamples && { schema: 'schema.graphql' }),
        },
      },
    },
  ];

  return () => {
    // Pasted code often has comments about other plugins' rules, which are unknown here.
    const messages = linter
      .verify(state.code, config, { filename })
      .filter(({ ruleId }) => !ruleId || ruleId.startsWith('guiderail/'))
      .map((message) => (isRule(message.ruleId) ? message : { ...message, ruleId: null }));
    const fixed = messages.some(({ fix }) => fix)
      ? linter.verifyAndFix(state.code, config, { filename }).output
      : undefined;
    return { findings: findingsOf(messages, state.code), fixed };
  };
}

async function languageOptionsFor(state: State): Promise<Eslint.LanguageOptions> {
  switch (state.language) {
    case 'ts': {
      const { createParser } = await import('./typescript-parser.js');
      return { parser: createParser(pathToLint(state).endsWith('x')) };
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
