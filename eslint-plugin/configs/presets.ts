import type { ESLint, Linter } from 'eslint';
import { groupBy } from '../common/collections.js';
import { eslintArguments, isPipe } from '../host/command-line.js';
import { isGraphQLPath, type FileKind } from '../parsers/file-kind.js';
import { graphqlParser } from '../parsers/graphql.js';
import { rubyParser } from '../parsers/ruby.js';
import { GITLAB_ALIASES, type Settings } from '../project/settings.js';
import type { Rule } from '../rules/create-rule.js';
import { rules } from '../rules/index.js';
import { OPTIONS_SETTING, optionsInPreset } from '../rules/preset-options.js';
import { parsingProcessor, shieldingProcessor } from './processors.js';
import { RUBY_SEARCH } from './ruby-search.js';
import { UNFIT_RULES_OFF } from './unfit-rules.js';

export const FILE_GLOBS: Record<FileKind, string> = {
  script: '**/*.{js,jsx,mjs,cjs,ts,tsx,mts,cts,vue}',
  graphql: '**/*.{graphql,gql,graphqls}',
  ruby: '**/*.rb',
};

export const PRESETS = ['essential', 'handbook', 'recommended', 'strict', 'gitlab', 'all'] as const;

export type PresetName = (typeof PRESETS)[number];

const CONVENTIONS = { assumeErrors: true, lintTests: true, assumeWidgets: true };
const EVERY_READER = { codeFirst: true, rubyIndirect: true };

// These are settings, not options: a later preset's plain 'error' would keep an earlier one's options.
export const SETTINGS: Record<PresetName, Partial<Settings>> = {
  essential: { assumeErrors: false, lintTests: false, assumeWidgets: false },
  handbook: { ...CONVENTIONS, ...EVERY_READER, lintTests: false },
  recommended: { ...CONVENTIONS },
  strict: { ...CONVENTIONS },
  gitlab: { ...CONVENTIONS, aliases: GITLAB_ALIASES },
  all: { ...EVERY_READER, ...CONVENTIONS },
};

export function createPreset(plugin: ESLint.Plugin, preset: PresetName): Linter.Config[] {
  const seeksRuby = preset === 'essential' || preset === 'handbook' || preset === 'all';
  const languages = {
    graphql: { files: [FILE_GLOBS.graphql], parser: graphqlParser },
    ruby: seeksRuby ? RUBY_SEARCH : { files: ['**/graphql/**/*.rb'], parser: rubyParser },
  };
  const withOptions = rules.filter((rule) => Array.isArray(entryOf(rule, preset)));
  return [
    {
      name: `guiderail/${preset}`,
      plugins: { guiderail: plugin },
      settings: {
        guiderail: SETTINGS[preset],
        [OPTIONS_SETTING]: Object.fromEntries(withOptions.map(({ name }) => [name, preset])),
      },
    },
    ...skippedPipes(),
    ...ruleConfigs(preset),
    ...Object.entries(languages).flatMap(([kind, { parser, ...scope }]): Linter.Config[] => [
      {
        name: `guiderail/${kind}-files`,
        ...scope,
        languageOptions: { parser },
        processor: parsingProcessor,
      },
      {
        name: `guiderail/${kind}-files/other-rules`,
        ...scope,
        processor: shieldingProcessor,
        rules: UNFIT_RULES_OFF,
      },
    ]),
  ];
}

// ESLint would wait for ever to read a named pipe. Only its command gets a function in `ignores`:
// tools such as the config inspector take only globs.
function skippedPipes(): Linter.Config[] {
  const isOurPipe = (path: string): boolean =>
    (isGraphQLPath(path) || path.endsWith('.rb')) && isPipe(path);
  return eslintArguments()
    ? [{ name: 'guiderail/pipes', ignores: [isOurPipe as unknown as string] }]
    : [];
}

// No `files`: the rules join in wherever the user's config parses TypeScript or Vue, and bring no
// file into the run. `ignores` spares ESLint setting up rules for files that they cannot read.
function ruleConfigs(preset: PresetName): Linter.Config[] {
  const kinds = Object.keys(FILE_GLOBS) as FileKind[];
  const kindsOf = ({ meta }: Rule): FileKind[] =>
    kinds.filter((kind) => meta.docs.reads.includes(kind));
  const enabled = rules.filter((rule) => entryOf(rule, preset));
  const groups = groupBy(enabled, (rule) => kindsOf(rule).join('-'));
  return Array.from(groups, ([read, group]) => {
    const ignores = kinds.filter((kind) => !read.includes(kind)).map((kind) => FILE_GLOBS[kind]);
    return {
      name: `guiderail/${preset}/${read}`,
      ...(ignores.length > 0 && { ignores }),
      rules: Object.fromEntries(
        group.map((rule) => [`guiderail/${rule.name}`, entryOf(rule, preset)]),
      ),
    };
  });
}

export function entryOf(
  { meta: { docs } }: Rule,
  preset: PresetName,
): Linter.RuleEntry | undefined {
  const level = {
    essential: docs.essential,
    handbook: docs.essential ?? docs.handbook ?? docs.recommended,
    recommended: docs.recommended,
    strict: docs.recommended !== undefined && ('error' as const),
    gitlab: docs.recommended,
    all: 'error' as const,
  }[preset];
  if (!level) return undefined;
  const options = optionsInPreset(docs, preset);
  return options ? [level, options] : level;
}
