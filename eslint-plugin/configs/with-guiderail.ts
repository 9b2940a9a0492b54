import type { ESLint, Linter } from 'eslint';
import { loadLibrary } from '../host/libraries.js';
import { SCOPE_SETTING, type LintScope } from '../project/lint-scope.js';
import {
  isGuiderail,
  isRuleOf,
  namesOfPlugins,
  OWN_NAME,
  withOneNamePerRule,
} from './plugin-names.js';
import { FILE_GLOBS } from './presets.js';
import { parsingProcessor, shieldingProcessor } from './processors.js';

type Config = Linter.Config;
type Plugin = ESLint.Plugin & { configs: { essential: Config[] } };

const ENDINGS = { graphql: /\b(?:graphqls?|gql)\b/, ruby: /\brb\b/ };

/** Puts `essential` before the user's configs, and keeps what they say of scripts off our files. */
export function combineConfigs(
  plugin: Plugin,
  given: readonly unknown[],
): Config[] | Promise<Config[]> {
  const entries = given.flat(Infinity);
  // Nuxt's and antfu's configs are promises.
  if (entries.some((entry) => typeof (entry as PromiseLike<unknown>)?.then === 'function')) {
    return Promise.all(entries).then((settled) => combineConfigs(plugin, settled));
  }
  const users = entries.flatMap(checked).flatMap((config) => extended(config, plugin));
  const configs = [
    ...plugin.configs.essential,
    // A parser that the user sets for our files then wins over a preset's, in either order.
    ...users.filter(setsOurParser),
    ...users.filter((config) => !setsOurParser(config)),
    // With unscoped rules kept away, any other rule on our files is there by the user's choice.
  ].filter((config) => !hasProcessor(config, shieldingProcessor));
  const forOurFiles = ['@graphql-eslint', ...namesOfPlugins(configs, readsGraphQL)];
  return [
    ...withOneNamePerRule(configs, plugin).flatMap((config) =>
      keptOffOurFiles(config, forOurFiles),
    ),
    { name: 'guiderail/scope', settings: { [SCOPE_SETTING]: scopeOf(configs) } },
  ];
}

function scopeOf(configs: readonly Config[]): LintScope {
  const globsIn = (patterns: readonly unknown[] = []): string[] =>
    patterns.filter((each) => typeof each === 'string');
  const isGlobal = (config: Config): boolean =>
    Object.keys(config).every((key) => key === 'ignores' || key === 'name');
  return {
    files: ['**/*.{js,cjs,mjs}', ...configs.flatMap(({ files = [] }) => files)]
      .map((each) => globsIn([each].flat()))
      .filter((globs) => globs.some(endingOf)),
    ignores: configs.filter(isGlobal).flatMap(({ ignores }) => globsIn(ignores)),
  };
}

// A preset's configs are known by their processors, since `extends` copies and renames them.
const hasProcessor = ({ processor }: Config, ours: Linter.Processor): boolean =>
  typeof processor === 'object' && processor.meta?.name === ours.meta?.name;

const setsOurParser = (config: Config): boolean => hasProcessor(config, parsingProcessor);

// @graphql-eslint's plugin has no name, but its parser has.
const readsGraphQL = (plugin: ESLint.Plugin & { parser?: Linter.Parser }): boolean =>
  isGuiderail(plugin) || plugin.parser?.meta?.name === '@graphql-eslint/parser';

function checked(entry: unknown, index: number): Config {
  if (typeof entry === 'object' && entry !== null) return entry;
  const kind = entry === undefined || entry === null ? entry : `a ${typeof entry}`;
  throw new TypeError(
    `withGuiderail: entry ${index + 1} is ${kind}. Expected a config object, a list of them, or a promise of one.`,
  );
}

function extended(config: Config, plugin: Plugin): Config[] {
  if (!('extends' in config)) return [config];
  // ESLint looks for the plugin of 'guiderail/handbook' in the same config object.
  const plugins = { [OWN_NAME]: plugin, ...config.plugins };
  return loadLibrary('eslint/config').defineConfig({ ...config, plugins } as Config);
}

/** The rules of the plugins that `forOurFiles` names stay on. */
function keptOffOurFiles(config: Config, forOurFiles: readonly string[]): Config[] {
  const exposed = exposedGlobsOf(config);
  const { languageOptions, language, processor, rules = {}, ...rest } = config;
  const entries = Object.entries(rules);
  const mayReach = ([id, entry]: (typeof entries)[number]): boolean =>
    isRuleOf(forOurFiles, id) || ['off', 0].includes([entry].flat()[0] as string);
  const forScripts = entries.filter((entry) => !mayReach(entry));
  if (exposed.length === 0 || !(languageOptions ?? language ?? processor ?? forScripts[0])) {
    return [config];
  }

  const { name, basePath, files, ignores = [] } = config;
  const scripts = withoutGaps({
    ...{ name, basePath, files, languageOptions, language, processor },
    ignores: [...ignores, ...exposed],
    rules: Object.fromEntries(forScripts),
  });
  // It always has `rules`, so that ESLint cannot take it for a list of global ignores.
  const shared = { ...rest, rules: Object.fromEntries(entries.filter(mayReach)) };
  return [shared, scripts];
}

/** The globs of our files that a config applies to without naming them. */
function exposedGlobsOf({ files = ['**/*'], languageOptions }: Config): string[] {
  // A file must match every pattern of an inner list.
  const endings = files.map((patterns) => [patterns].flat().map(endingOf).join(''));
  if (!endings.includes('')) return [];
  // To set a parser for GraphQL or Ruby is to name those files.
  const parser = (languageOptions?.parser as Linter.Parser | undefined)?.meta?.name ?? '';
  return (['graphql', 'ruby'] as const)
    .filter(
      (kind) => !parser.includes(kind) && !endings.some((ending) => ENDINGS[kind].test(ending)),
    )
    .map((kind) => FILE_GLOBS[kind]);
}

// `.{js,ts}` for `src/*.{js,ts}`, and nothing for `src/**` or `*.spec.*`.
function endingOf(pattern: unknown): string {
  if (typeof pattern !== 'string' || pattern.startsWith('!') || pattern.endsWith('*')) return '';
  return /\.[^/]*$/.exec(pattern)?.[0] ?? '';
}

function withoutGaps(config: Config): Config {
  return Object.fromEntries(Object.entries(config).filter(([, value]) => value !== undefined));
}
