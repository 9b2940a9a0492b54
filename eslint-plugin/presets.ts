import type { ESLint, Linter } from 'eslint';
import { graphqlParser } from './parsers/graphql.js';
import { rubyParser } from './parsers/ruby.js';
import { GITLAB_ALIASES } from './project/settings.js';
import type { Rule } from './rules/create-rule.js';
import { families } from './rules/index.js';

export type PresetName = 'recommended' | 'strict' | 'gitlab';

const LANGUAGES = [
  { kind: 'graphql', files: ['**/*.{graphql,gql,graphqls}'], parser: graphqlParser },
  { kind: 'ruby', files: ['**/graphql/**/*.rb'], parser: rubyParser },
] as const;

export function createPreset(plugin: ESLint.Plugin, preset: PresetName): Linter.Config[] {
  return [
    {
      name: `guiderail/${preset}`,
      plugins: { guiderail: plugin },
      ...(preset === 'gitlab' && { settings: { guiderail: { aliases: GITLAB_ALIASES } } }),
    },
    ...Object.entries(families).map(([family, rules]) => familyConfig(preset, family, rules)),
    ...LANGUAGES.map(({ kind, files, parser }): Linter.Config => ({
      name: `guiderail/${kind}-files`,
      files: [...files],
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

function entryOf({ meta: { docs } }: Rule, preset: PresetName): Linter.RuleEntry | undefined {
  const level = preset === 'strict' ? 'error' : docs.recommended;
  if (!level) return undefined;
  const options = preset === 'recommended' ? undefined : docs.presetOptions?.[preset];
  return options ? [level, options] : level;
}
