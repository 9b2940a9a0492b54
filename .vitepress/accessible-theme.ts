import type { Plugin } from 'vitepress';

type Replacement = readonly [markup: string | RegExp, mended: string];

// The default theme nests controls inside controls, where a screen reader cannot reach them, and has
// no option or slot for this markup.
const REPLACEMENTS: Record<string, readonly Replacement[]> = {
  'VPSidebarItem.vue': [
    [':role="itemRole"', '$& :aria-expanded="itemRole && collapsible ? !collapsed : undefined"'],
    // The whole row toggles a group that has no link, so its arrow is only a picture.
    [
      /role="button"\s+aria-label="toggle section"/,
      `v-bind="item.link ? { role: 'button', 'aria-label': 'Toggle section', tabindex: 0 } : {}"`,
    ],
    ['tabindex="0"', ''],
  ],
  'VPLocalSearchBox.vue': [
    [/role="button"[^>]*aria-haspopup="listbox"/, 'role="dialog" aria-modal="true"'],
    [/(:id="'localsearch-item-[^>]*role="option")\s*>\s*<a/, 'role="presentation"><a $1'],
    [/:aria-label="\[\.\.\.p\.titles.*"/, ''],
    [/<kbd(?= :aria-label)/g, '<kbd role="img"'],
  ],
};

/** Mends the roles of the default theme's sidebar and search. */
export function accessibleTheme(): Plugin {
  return {
    name: 'guiderail:accessible-theme',
    enforce: 'pre',
    transform(source, id) {
      const name = /\/theme-default\/components\/(\w+\.vue)(?:\?v=\w+)?$/.exec(id)?.[1] ?? '';
      return REPLACEMENTS[name]?.reduce((text, [markup, mended]) => {
        const result = text.replace(markup, mended);
        if (result === text)
          this.error(
            `VitePress's ${name} no longer has ${markup}. Update .vitepress/accessible-theme.ts.`,
          );
        return result;
      }, source);
    },
  };
}
