import type { Linter } from 'eslint';
import { loadLibrary } from '../host/libraries.js';
import { FILE_GLOBS } from './presets.js';

type Config = Linter.Config;

const ENDINGS = { graphql: /\b(?:graphqls?|gql)\b/, ruby: /\brb\b/ };
const REACHES_OUR_FILES = /^(?:guiderail|@graphql-eslint)\//;

/** Puts `essential` before the user's configs, and keeps what they say of scripts off our files. */
export function combineConfigs(
  essential: readonly Config[],
  given: readonly unknown[],
): Config[] | Promise<Config[]> {
  const entries = given.flat(Infinity);
  // Nuxt's and antfu's configs are promises.
  if (entries.some((entry) => typeof (entry as PromiseLike<unknown>)?.then === 'function')) {
    return Promise.all(entries).then((settled) => combineConfigs(essential, settled));
  }
  return (
    [...essential, ...entries.flatMap(checked).flatMap(extended)]
      // With unscoped rules kept away, any other rule on our files is there by the user's choice.
      .filter(({ name = '' }) => !/guiderail\/\w+-files\/other-rules$/.test(name))
      .flatMap(keptOffOurFiles)
  );
}

function checked(entry: unknown, index: number): Config {
  if (typeof entry === 'object' && entry !== null) return entry;
  const kind = entry === undefined || entry === null ? entry : `a ${typeof entry}`;
  throw new TypeError(
    `withGuiderail: entry ${index + 1} is ${kind}. Expected a config object, a list of them, or a promise of one.`,
  );
}

function extended(config: Config): Config[] {
  return 'extends' in config
    ? loadLibrary('eslint/config').defineConfig(config as Config)
    : [config];
}

function keptOffOurFiles(config: Config): Config[] {
  const exposed = exposedGlobsOf(config);
  const { languageOptions, language, processor, rules = {}, ...rest } = config;
  const entries = Object.entries(rules);
  const mayReach = ([id, entry]: (typeof entries)[number]): boolean =>
    REACHES_OUR_FILES.test(id) || ['off', 0].includes([entry].flat()[0] as string);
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
function exposedGlobsOf({ files = ['**/*'] }: Config): string[] {
  // A file must match every pattern of an inner list.
  const endings = files.map((patterns) => [patterns].flat().map(endingOf).join(''));
  if (!endings.includes('')) return [];
  return (['graphql', 'ruby'] as const)
    .filter((kind) => !endings.some((ending) => ENDINGS[kind].test(ending)))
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
