// The text of SDL, laid out as graphql-ruby's own dump is.
import { printBlockString } from 'graphql/language/blockString.js';
import { compareText } from '../../common/collections.js';
import type { RubyModule } from '../../ruby/interpreter/values.js';
import { textOf, type Value } from '../../ruby/interpreter/values.js';
import { deprecationOf, descriptionOf } from '../fields.js';
import type { Member } from '../member.js';

/** A member as it is printed, which may be less than the source says. */
export interface Printed {
  readonly name: string;
  readonly type: string;
  /** The class of the type inside any list. */
  readonly module?: RubyModule;
  readonly defaultValue?: string;
  readonly arguments: readonly Printed[];
  readonly member?: Member;
}

const indent = (text: string): string => text.replace(/^(?=.)/gm, '  ');
export const braces = (lines: readonly string[]): string => `{\n${indent(spaced(lines))}\n}`;
const byName = (first: Printed, second: Printed): number => compareText(first.name, second.name);

function spaced(entries: readonly string[]): string {
  return entries
    .map((entry, index) => (index > 0 && entry.startsWith('"') ? `\n${entry}` : entry))
    .join('\n');
}

export function described(description: Value, definition: string): string {
  const text = textOf(description)?.trim();
  if (!text) return definition;
  const block = !/(?![\t\n])[\p{Cc}\p{Cs}\u2028\u2029]/u.test(text) && printBlockString(text);
  if (!block) return `${quoted(text)}\n${definition}`;
  return `${block.includes('\n') ? block : `"""\n${block.slice(3, -3)}\n"""`}\n${definition}`;
}

export const isRequired = ({ type, defaultValue }: Printed): boolean =>
  type.endsWith('!') && defaultValue === undefined;

export const blockOf = (members: readonly Printed[]): string =>
  braces(members.toSorted(byName).map(lineOf));

function lineOf(printed: Printed): string {
  const { name, type, defaultValue, member } = printed;
  const reason =
    member && !(member.kind === 'argument' && isRequired(printed))
      ? deprecationOf(member)
      : undefined;
  const parts = [
    name,
    argumentListOf(printed),
    type && `: ${type}`,
    defaultValue !== undefined && ` = ${defaultValue}`,
    reason !== undefined && ' @deprecated',
    reason && `(reason: ${quoted(reason)})`,
  ];
  return described(member ? descriptionOf(member) : null, parts.filter(Boolean).join(''));
}

function argumentListOf(field: Printed): string {
  const all = field.arguments.toSorted(byName).map(lineOf);
  if (all.length === 0) return '';
  return all.some((each) => each.startsWith('"'))
    ? `(\n${indent(spaced(all))}\n)`
    : `(${all.join(', ')})`;
}

/** GraphQL refuses half of a surrogate pair, which cutting a string can leave. */
export const quoted = (text: string): string => JSON.stringify(text.replace(/\p{Cs}/gu, '\uFFFD'));
