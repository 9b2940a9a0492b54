import { uniqueBy } from '../../common/collections.js';
import { hyphenate, propsOf } from '../../flow/scope/vue-templates.js';
import { keyOf } from '../../syntax/estree.js';
import type { Edit } from '../../syntax/types.js';
import { elementsIn } from '../../widgets/elements.js';
import { extensionsIn } from '../../widgets/extensions.js';
import {
  COMPUTED_MEMBERS,
  EXTENSION_KEYS,
  FETCH_METHODS,
  PROPS_BY_EXTENSION_KEY,
} from '../../widgets/framework.js';
import { nearestTo, respell } from '../../widgets/names.js';
import { createRule } from '../create-rule.js';

// Vue's own options, which only look like slips for an extension's keys.
const VUE_OPTIONS = new Set(['components', 'created', 'mounted', 'provide']);

function sectionFor(key: string): string | undefined {
  if (FETCH_METHODS.includes(key)) return 'methods';
  if (COMPUTED_MEMBERS.includes(key)) return 'computed';
  return ['label', 'loading', 'error'].includes(key) ? 'i18n' : undefined;
}

export default createRule({
  name: 'extension-known-keys',
  description: 'Disallow keys and props that the widget framework ignores',
  recommended: 'error',
  essential: 'error',
  reads: ['script'],
  type: 'problem',
  hasSuggestions: true,
  messages: {
    unknown:
      '`registerExtension` ignores `{{key}}`. Remove it, or do its work in `computed` or `methods`.',
    misspelt: '`registerExtension` ignores `{{key}}`. Did you mean `{{nearest}}`?',
    misplaced: '`registerExtension` ignores a top-level `{{key}}`. Move it into `{{section}}`.',
    prop: '`<{{tag}}>` has no prop `{{key}}`, and ignores it. Did you mean `{{nearest}}`?',
    rename: 'Rename to `{{nearest}}`.',
  },
  options: {
    schema: {
      allow: {
        description:
          'Further keys and props to accept, in camel case, for a framework that has them.',
        type: 'array',
        items: { type: 'string' },
        uniqueItems: true,
      },
    },
    defaults: { allow: [] as string[] },
  },
  check(context, { allow }) {
    const known = [...EXTENSION_KEYS, ...allow];
    const entries = extensionsIn(context).flatMap((extension) =>
      extension.entries.map((entry) => ({ extension, entry })),
    );
    for (const { extension, entry } of uniqueBy(entries, (each) => each.entry)) {
      const key = keyOf(entry);
      if (key === undefined || known.includes(key)) continue;

      const node = entry.key;
      const section = sectionFor(key);
      const nearest = VUE_OPTIONS.has(key) ? undefined : nearestTo(key, known);
      if (section) {
        context.report({ node, messageId: 'misplaced', data: { key, section } });
      } else if (nearest) {
        const data = { key, nearest };
        const rename = {
          messageId: 'rename',
          data,
          fix: () => respell(context, node, nearest),
        } as const;
        const suggest = extension.lacks(nearest) ? [rename] : [];
        context.report({ node, messageId: 'misspelt', data, suggest });
      } else {
        context.report({ node, messageId: 'unknown', data: { key } });
      }
    }

    // Releases keep adding props, so only one that stands in the place of a known one is reported.
    for (const element of Object.values(elementsIn(context)).flat()) {
      const props = Object.keys(element.declared);
      for (const { name, key: node } of propsOf(element.node)) {
        if (props.includes(name) || allow.includes(name)) continue;
        const meant = PROPS_BY_EXTENSION_KEY.get(name) ?? nearestTo(name, props);
        if (!meant || !props.includes(meant) || !element.lacks(meant)) continue;
        const data = { tag: element.node.rawName, key: hyphenate(name), nearest: hyphenate(meant) };
        const fix = (): Edit => ({ range: node.range, text: data.nearest });
        context.report({
          node,
          messageId: 'prop',
          data,
          suggest: [{ messageId: 'rename', data, fix }],
        });
      }
    }
  },
});
