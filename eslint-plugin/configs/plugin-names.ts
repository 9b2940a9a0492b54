import type { ESLint, Linter } from 'eslint';

type Config = Linter.Config;

export const PACKAGE_NAME = 'eslint-plugin-guiderail';
export const OWN_NAME = 'guiderail';

export const isGuiderail = ({ meta }: ESLint.Plugin): boolean => meta?.name === PACKAGE_NAME;

/** The names under which configs register the plugins that pass `test`. */
export function namesOfPlugins(
  configs: readonly Config[],
  test: (plugin: ESLint.Plugin) => boolean,
): string[] {
  return configs
    .flatMap(({ plugins = {} }) => Object.entries(plugins))
    .flatMap(([name, plugin]) => (plugin && test(plugin) ? name : []));
}

export const isRuleOf = (names: readonly string[], id: string): boolean =>
  names.some((name) => id.startsWith(`${name}/`));

/**
 * Gives each rule one name throughout. The presets say `guiderail/select-id`, so a user's
 * `gr/select-id` would otherwise run beside it, and could not turn it off.
 */
export function withOneNamePerRule(configs: readonly Config[], plugin: ESLint.Plugin): Config[] {
  const aliases = namesOfPlugins(configs, isGuiderail).filter((name) => name !== OWN_NAME);
  if (aliases.length === 0) return [...configs];

  const ruleNameOf = (id: string): string => id.slice(id.lastIndexOf('/') + 1);
  const ids = configs.flatMap(({ rules = {} }) => Object.keys(rules));
  const chosen = new Map(
    ids.filter((id) => isRuleOf(aliases, id)).map((id) => [ruleNameOf(id), id]),
  );
  const rename = (id: string): string =>
    (isRuleOf([OWN_NAME, ...aliases], id) && chosen.get(ruleNameOf(id))) || id;
  const renamed = configs.map((config) => {
    const entries = Object.entries(config.rules ?? {}).map(([id, entry]) => [rename(id), entry]);
    return config.rules ? { ...config, rules: Object.fromEntries(entries) } : config;
  });
  // The user may have registered the name for some files only, and the presets apply to all.
  const registered = Object.assign(
    {},
    ...configs.map(({ plugins }) => plugins),
  ) as Config['plugins'];
  const plugins = Object.fromEntries(aliases.map((name) => [name, registered?.[name] ?? plugin]));
  return [{ name: 'guiderail/other-names', plugins }, ...renamed];
}
