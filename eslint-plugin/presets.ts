import type { ESLint, Linter } from 'eslint';
import { graphqlParser } from './parsers/graphql.js';
import { rubyParser } from './parsers/ruby.js';
import { GITLAB_ALIASES, type Settings } from './project/settings.js';
import type { Rule } from './rules/create-rule.js';
import { families } from './rules/index.js';

export const PRESETS = ['essential', 'recommended', 'strict', 'gitlab', 'all'] as const;

export type PresetName = (typeof PRESETS)[number];

// These are settings, not options: a later preset's plain 'error' would keep an earlier one's options.
const SETTINGS: Record<PresetName, Partial<Settings>> = {
  essential: { assumeErrors: false },
  recommended: { assumeErrors: true },
  strict: { assumeErrors: true },
  gitlab: { assumeErrors: true, aliases: GITLAB_ALIASES },
  all: { codeFirst: true, assumeErrors: true },
};

const LANGUAGES = [
  { kind: 'graphql', files: ['**/*.{graphql,gql,graphqls}'], parser: graphqlParser },
  { kind: 'ruby', files: ['**/graphql/**/*.rb'], parser: rubyParser },
] as const;

export function createPreset(plugin: ESLint.Plugin, preset: PresetName): Linter.Config[] {
  return [
    {
      name: `guiderail/${preset}`,
      plugins: { guiderail: plugin },
      settings: { guiderail: SETTINGS[preset] },
    },
    ...Object.entries(families).map(([family, rules]) => familyConfig(preset, family, rules)),
    ...LANGUAGES.map(({ kind, files, parser }): Linter.Config => ({
      name: `guiderail/${kind}-files`,
      files: kind === 'ruby' && /essential|all/.test(preset) ? ['**/*.rb'] : [...files],
      languageOptions: { parser },
      // It reads raw text, so it alone in `js.configs.recommended` sees into these files.
      rules: { 'no-irregular-whitespace': 'off' },
    })),
  ];
}

// No `files`: the rules join in wherever the user's config parses TypeScript or Vue, and bring no
// file into the run. `ignores` spares ESLint setting up rules for files that they cannot read.
function familyConfig(preset: PresetName, family: string, rules: readonly Rule[]): Linter.Config {
  const unread = LANGUAGES.filter(
    ({ kind }) => !rules.some(({ meta }) => meta.docs.reads.includes(kind)),
  );
  return {
    name: `guiderail/${preset}/${family}`,
    ...(unread.length > 0 && { ignores: unread.flatMap(({ files }) => files) }),
    rules: Object.fromEntries(
      rules.flatMap((rule) => {
        const entry = entryOf(rule, preset);
        return entry ? [[`guiderail/${rule.name}`, entry]] : [];
      }),
    ),
  };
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
