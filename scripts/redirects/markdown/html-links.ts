import { attributesIn, decodeEntities, type Attribute } from './html.js';
import type { Link } from './link.js';

const LINK_ATTRIBUTES = new Set([
  'a href',
  'area href',
  'audio src',
  'iframe src',
  'img src',
  'source src',
  'track src',
  'video poster',
  'video src',
]);
const COMPONENT = /^[A-Z]|-/;
/** A URL ends at white space. Commas at its end, or after its size, part it from the next. */
const IMAGE_CANDIDATE = /([^\s,](?:\S*[^\s,])?)(?:,+|\s[^,]*)?/g;

/** The links in some HTML, where a tag may be a component if `hasComponents`. */
export function htmlLinksIn(html: string, hasComponents: boolean): Link[] {
  return attributesIn(html).flatMap((attribute) => {
    const { name, value, range } = attribute;
    const tag = attribute.tag.toLowerCase();
    const isLink = (bare: string): boolean =>
      LINK_ATTRIBUTES.has(`${tag} ${bare}`) ||
      (hasComponents && bare === 'href' && COMPONENT.test(attribute.tag));

    if (name === 'srcset' && (tag === 'img' || tag === 'source')) return imagesIn(html, attribute);
    // In JSX, a value in braces is an expression.
    if (isLink(name)) return value.startsWith('{') ? [] : [linkAt(range[0], range[1], value)];
    const isBound = hasComponents && isLink(name.replace(/^(?:v-bind)?:/, ''));
    const literal = isBound && /^(['"`])([^'"`\\]*)\1$/.exec(html.slice(...range))?.[2];
    return literal ? [linkAt(range[0] + 1, range[1] - 1, literal)] : [];
  });
}

function imagesIn(html: string, { range, value }: Attribute): Link[] {
  if (/\{[{%]|^\{/.test(value)) return [];
  return Array.from(html.slice(...range).matchAll(IMAGE_CANDIDATE), ({ 1: url = '', index }) =>
    linkAt(range[0] + index, range[0] + index + url.length, decodeEntities(url)),
  );
}

function linkAt(start: number, end: number, url: string): Link {
  return { syntax: 'html', url, range: [start, end], offset: start };
}
