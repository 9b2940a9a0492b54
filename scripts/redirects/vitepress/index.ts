import { redirectsPlugin } from './plugin.js';
import type { UserConfig } from './site.js';

/**
 * Makes a VitePress site serve its redirect stubs and its `redirects.json`.
 *
 * @example
 * export default withRedirects(defineConfig({ title: 'Handbook' }));
 */
export function withRedirects<Config extends object>(config: Config): Config {
  if (typeof config === 'function' || config instanceof Promise) {
    throw new TypeError(
      'withRedirects takes a config object. Call it on the object that you return.',
    );
  }
  const prepared = withSearchOptions(config);
  const plugins = [...(prepared.vite?.plugins ?? []), redirectsPlugin()];
  return { ...prepared, vite: { ...prepared.vite, plugins } } as Config;
}

/** Local search holds on to its options before any plugin runs, so they must exist by then. */
function withSearchOptions(config: UserConfig): UserConfig {
  const { extends: base, themeConfig } = config;
  const prepared = { ...config };
  if (themeConfig?.search?.provider === 'local') {
    const search = { ...themeConfig.search, options: { ...themeConfig.search.options } };
    prepared.themeConfig = { ...themeConfig, search };
  }
  if (base) {
    prepared.extends = async () =>
      withSearchOptions(await (typeof base === 'function' ? base() : base));
  }
  return prepared;
}
