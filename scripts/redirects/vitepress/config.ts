/*
 * The parts of VitePress's configuration that the integration uses. They are declared here so that
 * the package's types need neither VitePress nor Vite.
 */

export interface MenuItem {
  text?: string;
  link?: string;
  base?: string;
  target?: string;
  items?: MenuItem[];
}

export type SidebarSection = MenuItem[] | { base?: string; items?: MenuItem[] };

export interface MarkdownEnv {
  relativePath: string;
  frontmatter?: Record<string, unknown>;
}

export type RenderForSearch = (
  source: string,
  env: MarkdownEnv,
  markdown: { render(source: string, env: MarkdownEnv): string },
) => string | Promise<string>;

export interface ThemeConfig {
  nav?: MenuItem[];
  sidebar?: MenuItem[] | Record<string, SidebarSection>;
  search?: { provider?: string; options?: { _render?: RenderForSearch } };
}

export interface UserConfig {
  extends?: UserConfig | Promise<UserConfig> | (() => UserConfig | Promise<UserConfig>);
  themeConfig?: ThemeConfig;
  srcExclude?: string[];
  rewrites?: Record<string, string> | ((page: string) => string);
  markdown?: { anchor?: { slugify?: unknown } };
  vite?: { plugins?: unknown[]; publicDir?: string | false };
}

export interface SitemapItem {
  url: string;
  links?: { url: string }[];
}

/** The configuration after VitePress has merged `extends` and the command line into it. */
export interface SiteConfig {
  root: string;
  srcDir: string;
  outDir: string;
  themeDir: string;
  cleanUrls?: boolean;
  rewrites: { map: Record<string, string | undefined> };
  ignoreDeadLinks?:
    boolean | 'localhostLinks' | (string | RegExp | ((link: string, source: string) => boolean))[];
  userConfig: UserConfig;
  site: {
    base: string;
    themeConfig: ThemeConfig;
    locales: Record<string, { themeConfig?: ThemeConfig }>;
    /** In version 2, the settings of each folder. */
    additionalConfig?: Record<string, { themeConfig?: ThemeConfig } | undefined> | (() => unknown);
  };
  sitemap?: {
    hostname: string;
    transformItems?: (items: SitemapItem[]) => SitemapItem[] | Promise<SitemapItem[]>;
  };
  buildEnd?: (site: SiteConfig) => unknown;
}
