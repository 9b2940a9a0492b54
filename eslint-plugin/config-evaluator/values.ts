/* What an expression in a config file is known to be, and where its strings are written. */
import type { Range, TextFile } from '../common/text-file.js';

export interface Place {
  file: TextFile;
  offset: number;
}

/** The text between the quotes of a string, or a run of text in a template. */
export interface Literal {
  file: TextFile;
  range: Range;
  quote: string;
}

export interface Part {
  value: string;
  literal?: Literal;
}

/** A string, with the parts that it was joined from. */
export class Text {
  readonly value: string;
  constructor(readonly parts: readonly Part[]) {
    this.value = parts.map(({ value }) => value).join('');
  }
}

export interface Field {
  key: Text;
  /** Evaluated on demand, since most of a config says nothing about links. */
  value(): Value;
  /** The whole property. */
  source?: { file: TextFile; range: Range };
}

export class Fields {
  constructor(
    readonly fields: ReadonlyMap<string, Field>,
    readonly hasUnknownKey = false,
  ) {}
}

export class Callable {
  constructor(
    readonly call: (args: readonly Value[]) => Value,
    readonly members?: Fields,
  ) {}
}

/** One of several values, by a condition that cannot be known. */
export class Either {
  constructor(readonly options: readonly Value[]) {}
}

/** What only running the code would tell. For a call, `args` is what went into it. */
export class Unknown {
  constructor(
    readonly place?: Place,
    readonly args: readonly Value[] = [],
  ) {}
}

export type Value =
  | Text
  | Fields
  | Callable
  | Either
  | Unknown
  | RegExp
  | readonly Value[]
  | number
  | boolean
  | null
  | undefined;

export function plainText(value: string): Text {
  return new Text([{ value }]);
}

export function joinTexts(...texts: readonly Text[]): Text {
  return new Text(texts.flatMap(({ parts }) => parts));
}

export function isList(value: Value): value is readonly Value[] {
  return Array.isArray(value);
}

export function fieldsFrom(values: Record<string, Value>): Fields {
  return new Fields(
    new Map(
      Object.entries(values).map(([key, value]) => [
        key,
        { key: plainText(key), value: () => value },
      ]),
    ),
  );
}

export function optionsOf(value: Value): Value[] {
  return value instanceof Either ? value.options.flatMap(optionsOf) : [value];
}

/** Every item that a list may have. What is not a list stands for itself. */
export function itemsOf(value: Value): Value[] {
  return optionsOf(value).flatMap((option) =>
    isList(option) ? option.flatMap(optionsOf) : [option],
  );
}

export function textsOf(value: Value): Text[] {
  return itemsOf(value).filter((item) => item instanceof Text);
}

export function stringOf(value: Value): string | undefined {
  return value instanceof Text ? value.value : undefined;
}

export function memberOf(value: Value, ...keys: readonly string[]): Value {
  const [key, ...rest] = keys;
  if (key === undefined || value instanceof Unknown) return value;
  if (value instanceof Either) {
    return new Either(value.options.map((option) => memberOf(option, ...keys)));
  }
  if (value instanceof Fields) return memberOf(value.fields.get(key)?.value(), ...rest);
  if (value instanceof Callable && value.members) return memberOf(value.members, ...keys);
  if (value === undefined || value === null) return undefined;
  if (value instanceof Text && key === 'length') return value.value.length;
  // A list with an unknown item in it may have any length.
  if (isList(value) && /^\d+$/.test(key) && !value.some((item) => item instanceof Unknown)) {
    return memberOf(value[Number(key)], ...rest);
  }
  return new Unknown();
}

/** Undefined where it cannot be known. */
export function isTruthy(value: Value): boolean | undefined {
  if (value instanceof Unknown || value instanceof Either) return undefined;
  return value instanceof Text ? value.value !== '' : Boolean(value);
}

/** Where the most particular part of a string is written. */
export function placeOf({ parts }: Text): Place | undefined {
  const literal = parts.findLast(({ value, literal }) => literal && value !== '')?.literal;
  return literal && { file: literal.file, offset: literal.range[0] };
}
