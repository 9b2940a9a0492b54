import type { ESLint, Linter } from 'eslint';
import { graphqlParser } from './parsers/graphql.js';
import { rubyParser } from './parsers/ruby.js';
import type { Rule } from './rules/create-rule.js';
import { rules } from './rules/index.js';
import { GITLAB_ALIASES } from './settings.js';

export type PresetName = 'recommended' | 'strict' | 'gitlab';

// It reads raw text instead of nodes, so it alone in `js.configs.recommended` sees these files.
const TEXT_RULES_OFF: Linter.RulesRecord = { 'no-irregular-whitespace': 'off' };

export function createPreset(plugin: ESLint.Plugin, preset: PresetName): Linter.Config[] {
  return [
    {
      // No `files`: the rules join in wherever the user's config parses TypeScript or Vue, and
      // bring no file into the run.
      name: `guiderail/${preset}`,
      plugins: { guiderail: plugin },
      ...(preset === 'gitlab' && { settings: { guiderail: { aliases: GITLAB_ALIASES } } }),
      rules: Object.fromEntries(
        rules.flatMap((rule) => {
          const entry = entryOf(rule, preset);
          return entry ? [[`guiderail/${rule.name}`, entry]] : [];
        }),
      ),
    },
    {
      name: 'guiderail/graphql-files',
      files: ['**/*.graphql', '**/*.gql', '**/*.graphqls'],
      languageOptions: { parser: graphqlParser },
      rules: TEXT_RULES_OFF,
    },
    {
      name: 'guiderail/ruby-files',
      files: ['**/graphql/**/*.rb'],
      languageOptions: { parser: rubyParser },
      rules: TEXT_RULES_OFF,
    },
  ];
}

function entryOf({ meta: { docs } }: Rule, preset: PresetName): Linter.RuleEntry | undefined {
  const level = preset === 'strict' ? 'error' : docs.recommended;
  if (!level) return undefined;
  const options = preset === 'recommended' ? undefined : docs.presetOptions?.[preset];
  return options ? [level, options] : level;
}
