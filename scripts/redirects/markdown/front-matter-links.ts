import { memoize } from '../../../eslint-plugin/common/memoize.js';
import type { TextFile } from '../../../eslint-plugin/common/text-file.js';
import { loadLibrary } from '../../../eslint-plugin/host/libraries.js';
import { frontMatterOf } from '../formats/front-matter.js';
import type { Link } from './link.js';

/** The keys that VitePress's default theme makes links and images of. `*` is each item of a list. */
const LINK_KEYS = [
  ...['prev.link', 'next.link', 'hero.actions.*.link', 'features.*.link', 'hero.image'],
  ...['src', 'light', 'dark'].flatMap((key) => [`hero.image.${key}`, `features.*.icon.${key}`]),
  ...['light', 'dark'].flatMap((key) => [`hero.image.${key}.src`, `features.*.icon.${key}.src`]),
].map((path) => path.split('.'));
const TELLTALE = /^[ {]*["']?(?:prev|next|hero|features)["']?[ \t]*:/m;

export const frontMatterLinksIn = memoize(({ text }: TextFile): Link[] => {
  const { range } = frontMatterOf(text) ?? {};
  const source = range ? text.slice(...range) : '';
  if (!range || !TELLTALE.test(source)) return [];

  const { isMap, isScalar, isSeq, parseDocument } = loadLibrary('yaml');
  // A `target` makes the browser load the address, which may then belong to another app.
  const optionals = new Set<unknown>();
  const find = (node: unknown, [key, ...rest]: string[]): unknown[] => {
    if (key === undefined) return [node];
    if (key === '*') return isSeq(node) ? node.items.flatMap((item) => find(item, rest)) : [];
    if (!isMap(node)) return [];
    const value = node.get(key, true);
    if (node.has('target')) optionals.add(value);
    return find(value, rest);
  };

  const { contents } = parseDocument(source, { uniqueKeys: false, prettyErrors: false });
  return LINK_KEYS.flatMap((keys) => find(contents, keys)).flatMap((node): Link[] => {
    if (!isScalar(node) || typeof node.value !== 'string') return [];
    const [start = 0, end = 0] = node.range ?? [];
    const offset = range[0] + start;
    const length = source.slice(start, end).trimEnd().length;
    const isOptional = optionals.has(node);
    return [
      {
        syntax: 'yaml',
        url: node.value.trim(),
        range: [offset, offset + length],
        offset,
        isOptional,
      },
    ];
  });
});
