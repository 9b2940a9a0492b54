import type { Linter, Rule } from 'eslint';
import { OWN_NAME, PACKAGE_NAME } from './configs/plugin-names.js';
import { createPreset, PRESETS } from './configs/presets.js';
import { combineConfigs } from './configs/with-guiderail.js';
import { graphqlParser } from './parsers/graphql.js';
import { rubyParser } from './parsers/ruby.js';
import { rules } from './rules/index.js';
import { VERSION } from './version.js';

/** What may stand under `settings.guiderail`. Relative paths start from ESLint's working directory. */
export interface GuiderailSettings {
  /** The schema: SDL or introspection JSON files, globs of them, or a folder. */
  schema?: string | string[];
  /** Import prefixes, each with the folder that it stands for. */
  aliases?: Record<string, string>;
  /** Globs of the files that hold fragments which are never imported. */
  documents?: string | string[];
  /** Globs of files that are not yours to edit. A glob that starts with `!` names files that are. */
  generated?: string | string[];
  /** The payload fields that hold a mutation's errors. `[]` says that there are none. */
  errorFields?: string[];
  /** Whether payloads are taken to have `errors` where nothing in the project shows it. */
  assumeErrors?: boolean;
  /** Whether the rules of `essential` also judge tests and their fixtures. */
  lintTests?: boolean;
  /** Whether the widget rules also read files that show no sign of being GitLab's. */
  assumeWidgets?: boolean;
  /** `false` stops the search for the schema, fragments, aliases and other tools' configs. */
  discover?: boolean;
  /** Whether the schema rules read NestJS, TypeGraphQL, Pothos and graphql-js definitions. */
  codeFirst?: boolean;
  /** Ruby helpers whose source is not in the project, each with the call whose arguments it takes. */
  rubyHelpers?: Record<string, 'field' | 'argument' | 'value'>;
  /** Whether the schema rules judge what Ruby declares through helpers, loops and resolvers. */
  rubyIndirect?: boolean;
}

// Written in ESLint's types alone, so that users need no other package to check their config.
export interface Guiderail {
  meta: { name: string; namespace: string; version: string };
  rules: Record<string, Rule.RuleModule>;
  parsers: Record<'graphql' | 'ruby', Linter.Parser>;
  configs: Record<
    'essential' | 'handbook' | 'recommended' | 'strict' | 'gitlab' | 'all',
    Linter.Config[]
  >;
  withGuiderail: typeof withGuiderail;
}

/**
 * Adds the `essential` preset to a flat config, and keeps its parsers and rules for scripts away
 * from GraphQL and Ruby files. Given a promise, it returns one.
 */
export function withGuiderail(
  configs: PromiseLike<object>,
  ...more: object[]
): Promise<Linter.Config[]>;
export function withGuiderail(...configs: object[]): Linter.Config[];
export function withGuiderail(...configs: object[]): Linter.Config[] | Promise<Linter.Config[]> {
  return combineConfigs(plugin, configs);
}

const plugin: Guiderail = {
  meta: { name: PACKAGE_NAME, namespace: OWN_NAME, version: VERSION },
  rules: Object.fromEntries(rules.map((rule) => [rule.name, rule as unknown as Rule.RuleModule])),
  parsers: { graphql: graphqlParser, ruby: rubyParser },
  configs: { essential: [], handbook: [], recommended: [], strict: [], gitlab: [], all: [] },
  withGuiderail,
};

for (const preset of PRESETS) {
  plugin.configs[preset] = createPreset(plugin, preset);
}

export default plugin;
// What `require()` returns, so that a CommonJS config needs no `.default`.
export { plugin as 'module.exports' };
