import type { Linter, Rule } from 'eslint';
import { graphqlParser } from './parsers/graphql.js';
import { rubyParser } from './parsers/ruby.js';
import { createPreset, PRESETS } from './presets.js';
import { rules } from './rules/index.js';
import { VERSION } from './version.js';

/** What may stand under `settings.guiderail`. Relative paths start from ESLint's working directory. */
export interface GuiderailSettings {
  /** The path of the schema, as SDL or as introspection JSON. */
  schema?: string;
  /** Import prefixes, each with the folder that it stands for. */
  aliases?: Record<string, string>;
  /** Globs of the files that hold fragments which are never imported. */
  documents?: string | string[];
  /** Whether the schema rules read NestJS, TypeGraphQL, Pothos and graphql-js definitions. */
  codeFirst?: boolean;
}

// Written in ESLint's types alone, so that users need no other package to check their config.
export interface Guiderail {
  meta: { name: string; namespace: string; version: string };
  rules: Record<string, Rule.RuleModule>;
  parsers: Record<'graphql' | 'ruby', Linter.Parser>;
  configs: Record<'essential' | 'recommended' | 'strict' | 'gitlab' | 'all', Linter.Config[]>;
}

const plugin: Guiderail = {
  meta: { name: 'eslint-plugin-guiderail', namespace: 'guiderail', version: VERSION },
  rules: Object.fromEntries(rules.map((rule) => [rule.name, rule as unknown as Rule.RuleModule])),
  parsers: { graphql: graphqlParser, ruby: rubyParser },
  configs: { essential: [], recommended: [], strict: [], gitlab: [], all: [] },
};

for (const preset of PRESETS) {
  plugin.configs[preset] = createPreset(plugin, preset);
}

export default plugin;
// What `require()` returns, so that a CommonJS config needs no `.default`.
export { plugin as 'module.exports' };
