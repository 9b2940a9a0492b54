// The methods of strings and symbols with which servers compute names and descriptions.
import { pluralize, singularize } from 'inflection';
import { lowerFirst, underscore, upperFirst } from '../../common/names.js';
import { force, RubyHash, RubyModule, textOf, UNKNOWN, type Value } from './values.js';

type StringMethod = (text: string, ...args: Value[]) => Value;

const MAX_MATCHED_LENGTH = 200;

/** What `to_s` gives. */
export function stringOf(given: Value | undefined): string | undefined {
  const value = force(given);
  if (value instanceof RubyModule) return value.name;
  if (value === null) return '';
  return typeof value === 'object' || value === UNKNOWN ? undefined : String(value);
}

/** Only a pattern that cannot take long to match is known. */
export function patternOf(source: string, ignoresCase: boolean): Value {
  const repeats = source.match(/[*+?{|]/g)?.length ?? 0;
  if (repeats > 3 || /\)[*+{]|\[:|\\[hpRK]/.test(source)) return UNKNOWN;
  try {
    return new RegExp(source.replaceAll('\\A', '^').replace(/\\z/gi, '$'), ignoresCase ? 'i' : '');
  } catch {
    return UNKNOWN;
  }
}

// Rails' `camelize`.
const toConstantName = (text: string): string =>
  text
    .split('/')
    .map((part) => part.split('_').map(upperFirst).join(''))
    .join('::');
const humanize = (text: string): string =>
  upperFirst(text.replace(/_id$/, '').replaceAll('_', ' ').toLowerCase());

const camelizeAs: StringMethod = (text, first) =>
  first === 'lower' || first === false ? lowerFirst(toConstantName(text)) : toConstantName(text);

const withText =
  (method: (text: string, other: string) => Value): StringMethod =>
  (text, other) =>
    typeof other === 'string' ? method(text, other) : UNKNOWN;

const dropSuffix = (text: string, suffix: string): string =>
  suffix && text.endsWith(suffix) ? text.slice(0, -suffix.length) : text;

const substitute =
  (isGlobal: boolean): StringMethod =>
  (text, pattern, replacement) => {
    if (typeof replacement !== 'string' || replacement.length > MAX_MATCHED_LENGTH) return UNKNOWN;
    const template = replacement.replaceAll('$', '$$$$').replace(/\\([1-9])/g, '$$$1');
    if (typeof pattern === 'string') {
      return isGlobal ? text.replaceAll(pattern, template) : text.replace(pattern, template);
    }
    if (!(pattern instanceof RegExp) || text.length > MAX_MATCHED_LENGTH) return UNKNOWN;
    return text.replace(new RegExp(pattern, pattern.flags + (isGlobal ? 'g' : '')), template);
  };

export function format(template: string, ...values: Value[]): Value {
  const [named] = values;
  const positional = values.flat();
  let isKnown = true;
  const text = template.replace(/%(?:\{(\w+)\}|<(\w+)>s|(.))/g, (_, braced, angled, letter) => {
    if (letter === '%') return '%';
    const byName = named instanceof RubyHash ? named.get(braced ?? angled) : undefined;
    const part = stringOf((letter === 's' ? positional.shift() : byName) ?? UNKNOWN);
    isKnown &&= part !== undefined;
    return part ?? '';
  });
  return isKnown ? text : UNKNOWN;
}

export const STRING_METHODS = new Map<string, StringMethod>(
  Object.entries<StringMethod>({
    to_sym: (text) => text,
    '-@': (text) => text,
    '+@': (text) => text,
    upcase: (text) => text.toUpperCase(),
    downcase: (text) => text.toLowerCase(),
    capitalize: (text) => upperFirst(text.toLowerCase()),
    upcase_first: upperFirst,
    underscore,
    camelize: camelizeAs,
    camelcase: camelizeAs,
    classify: (text) => toConstantName(singularize(text)),
    humanize: (text, options) => (options === undefined ? humanize(text) : UNKNOWN),
    titleize: (text) => humanize(underscore(text)).split(' ').map(upperFirst).join(' '),
    parameterize: (text, options) =>
      options === undefined && /^[\w -]*$/.test(text)
        ? text.toLowerCase().replace(/[ -]+/g, '-').replace(/^-|-$/g, '')
        : UNKNOWN,
    dasherize: (text) => text.replaceAll('_', '-'),
    demodulize: (text) => text.split('::').at(-1) ?? '',
    deconstantize: (text) => text.split('::').slice(0, -1).join('::'),
    pluralize: (text, count) => (count === undefined ? pluralize(text) : UNKNOWN),
    singularize: (text) => singularize(text),
    strip: (text) => text.trim(),
    squish: (text) => text.trim().replace(/\s+/g, ' '),
    chomp: (text, suffix = '\n') => withText(dropSuffix)(text, suffix),
    delete_suffix: withText(dropSuffix),
    delete_prefix: withText((text, prefix) =>
      text.slice(text.startsWith(prefix) ? prefix.length : 0),
    ),
    sub: substitute(false),
    gsub: substitute(true),
    remove: (text, pattern = UNKNOWN) => substitute(true)(text, pattern, ''),
    tr: (text, from, to) =>
      textOf(from)?.length === 1 && textOf(to)?.length === 1
        ? substitute(true)(text, force(from), force(to))
        : UNKNOWN,
    split: withText((text, separator) => text.split(separator)),
    '+': withText((text, other) => text + other),
    '%': format,
    'start_with?': withText((text, other) => text.startsWith(other)),
    'end_with?': withText((text, other) => text.endsWith(other)),
    'include?': withText((text, other) => text.includes(other)),
    'empty?': (text) => text === '',
  }),
);
