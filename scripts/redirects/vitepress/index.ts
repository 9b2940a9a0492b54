import { TARGET_KEY } from '../formats/stub.js';
import { redirectsPlugin } from './plugin.js';
import type { UserConfig } from './config.js';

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

/**
 * Leaves the stubs out of the pages that a content loader has found.
 *
 * @example
 * export default createContentLoader('blog/*.md', { transform: withoutStubs });
 */
export function withoutStubs<Page extends { frontmatter: object }>(pages: readonly Page[]): Page[] {
  return pages.filter(({ frontmatter }) => !(TARGET_KEY in frontmatter));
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
