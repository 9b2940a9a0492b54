import type { ESLint, Linter } from 'eslint';
import type { FileKind } from '../parsers/file-kind.js';
import { graphqlParser } from '../parsers/graphql.js';
import { rubyParser } from '../parsers/ruby.js';
import { mayHoldApi } from '../project/ownership/ruby-api.js';
import { GITLAB_ALIASES, type Settings } from '../project/settings.js';
import type { Rule } from '../rules/create-rule.js';
import { rules } from '../rules/index.js';
import { groupBy } from '../syntax/collections.js';
import { parsingProcessor, shieldingProcessor } from './processors.js';
import { UNFIT_RULES_OFF } from './unfit-rules.js';

export const FILE_GLOBS: Record<FileKind, string> = {
  script: '**/*.{js,jsx,mjs,cjs,ts,tsx,mts,cts,vue}',
  graphql: '**/*.{graphql,gql,graphqls}',
  ruby: '**/*.rb',
};

export const PRESETS = ['essential', 'recommended', 'strict', 'gitlab', 'all'] as const;

export type PresetName = (typeof PRESETS)[number];

const HANDBOOK = { assumeErrors: true, lintTests: true, assumeWidgets: true };

// These are settings, not options: a later preset's plain 'error' would keep an earlier one's options.
export const SETTINGS: Record<PresetName, Partial<Settings>> = {
  essential: { assumeErrors: false, lintTests: false, assumeWidgets: false },
  recommended: { ...HANDBOOK },
  strict: { ...HANDBOOK },
  gitlab: { ...HANDBOOK, aliases: GITLAB_ALIASES },
  all: { codeFirst: true, rubyIndirect: true, ...HANDBOOK },
};

export function createPreset(plugin: ESLint.Plugin, preset: PresetName): Linter.Config[] {
  const seeksRuby = preset === 'essential' || preset === 'all';
  const files = {
    graphql: [FILE_GLOBS.graphql],
    ruby: seeksRuby ? [[FILE_GLOBS.ruby, mayHoldApi as never]] : ['**/graphql/**/*.rb'],
  };
  return [
    {
      name: `guiderail/${preset}`,
      plugins: { guiderail: plugin },
      settings: { guiderail: SETTINGS[preset] },
    },
    ...ruleConfigs(preset),
    ...(['graphql', 'ruby'] as const).flatMap((kind): Linter.Config[] => [
      {
        name: `guiderail/${kind}-files`,
        files: files[kind],
        languageOptions: { parser: PARSERS[kind] },
        processor: parsingProcessor,
      },
      {
        name: `guiderail/${kind}-files/other-rules`,
        files: files[kind],
        processor: shieldingProcessor,
        rules: UNFIT_RULES_OFF,
      },
    ]),
  ];
}

const PARSERS = { graphql: graphqlParser, ruby: rubyParser };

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
  const { strict, gitlab, all } = docs.presetOptions ?? {};
  const [level, options] = (
    {
      essential: [docs.essential],
      recommended: [docs.recommended],
      strict: [docs.recommended !== undefined && 'error', strict],
      gitlab: [docs.recommended, gitlab],
      all: ['error', (strict ?? all) && { ...strict, ...all }],
    } as const
  )[preset];
  if (!level) return undefined;
  return options ? [level, options] : level;
}
