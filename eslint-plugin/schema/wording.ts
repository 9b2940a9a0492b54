import type { Range } from '../syntax/types.js';
import { UNKNOWN, type Prose } from './prose.js';
import { ACTIONS, INSTRUCTIONS } from './verbs.js';

// What can be told of a description or a reason from its English. Ranges are within the text.

export type PlainText = Pick<Prose, 'text' | 'indent'>;

const ABBREVIATION = /(?:\b(?:etc|vs|inc|ltd|approx|et al)|(?<![\w.])(?:[a-z]\.){1,3}[a-z]|\.)\.$/i;
const SENTENCE_END = /[.?!…。？！][)\]"'”’*_]*$/;
// A period would break these, or be taken for part of them.
const BLOCK_END = /^(?:```|~~~|\|.*\|)$/;

// A URL that brackets or backticks close is safe from a period.
const BARE_URL = /(?:[a-z]:\/\/|^\W*www\.|^mailto:)(?:[^)>\]`'"]|\)(?<=\/[^/(]*\([^()]*\)))*$/i;
const MAX_URL_LENGTH = 2000;
const CODE_INDENT = 4;

const widthOf = (line: string): number =>
  line.slice(0, line.length - line.trimStart().length).replaceAll('\t', '    ').length;

// As in Markdown, code is indented by four more spaces than the text. A blank line or a colon leads in.
function endsInIndentedCode({ text, indent }: PlainText): boolean {
  if (!text.includes('\n')) return false;
  const lines = (indent + text).split('\n');
  const margin = lines.reduce(
    (least, line) => (line.trim() ? Math.min(least, widthOf(line)) : least),
    Infinity,
  );
  const lead = lines.findLastIndex((line) => !line.trim() || widthOf(line) < margin + CODE_INDENT);
  return lead < lines.length - 1 && /(?:^|:)$/.test(lines[lead]?.trim() ?? '');
}

/** The period that closes the text, with any spaces before it. */
export function closingPeriodOf(prose: PlainText): Range | undefined {
  const { text } = prose;
  if (!text.endsWith('.') || ABBREVIATION.test(text.slice(-12))) return undefined;
  if (endsInIndentedCode(prose)) return undefined;
  const rest = text.slice(0, -1).trimEnd();
  return rest && !rest.endsWith('.') ? [rest.length, text.length] : undefined;
}

/** The last word of a text that needs a period to close it. */
export function unclosedEndOf(prose: PlainText): Range | undefined {
  const { text } = prose;
  const lastLine = text.slice(text.lastIndexOf('\n') + 1).trimStart();
  if (!text || text.endsWith(UNKNOWN) || SENTENCE_END.test(text.slice(-8))) return undefined;
  if (BLOCK_END.test(lastLine) || endsInIndentedCode(prose)) return undefined;
  let start = text.length - 1;
  while (start > 0 && !/\s/.test(text.charAt(start - 1))) start--;
  if (BARE_URL.test(text.slice(start, start + MAX_URL_LENGTH))) return undefined;
  return [Math.max(start, text.lastIndexOf(UNKNOWN) + 1), text.length];
}

/** Whether a sentence or a paragraph ends before the text does. */
export function hasSeveralSentences(text: string): boolean {
  const breaks = text.matchAll(/`[^`]*`|([.?!])[)\]"'”’*_]{0,3}\s+(?=\S)|(\n[ \t\r]*\n)/g);
  for (const { 1: mark, 2: blankLine, index } of breaks) {
    const before = text.slice(Math.max(0, index - 11), index + 1);
    if (blankLine ?? (mark && !ABBREVIATION.test(before))) return true;
  }
  return false;
}

/** Each place where the text has one of these words or phrases, in any letter case, outside code. */
export function occurrencesOf(words: readonly string[], text: string): Range[] {
  if (words.length === 0) return [];
  const escaped = words.map((word) =>
    word.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&').replace(/\s+/g, '\\s+'),
  );
  const pattern = new RegExp(
    `\`[^\`]*\`|(?<![\\p{L}\\d_])(${escaped.join('|')})(?![\\p{L}\\d_])`,
    'giu',
  );
  return [...text.matchAll(pattern)]
    .filter((match) => match[1])
    .map(({ 0: word, index }) => [index, index + word.length]);
}

export function startsWithWord(text: string, word: string): boolean {
  return (
    /\s/.test(text.charAt(word.length)) &&
    text.slice(0, word.length).toLowerCase() === word.toLowerCase()
  );
}

// `webUrl`, `full_path`, `v2`, `config.yml` and `https://` are spelled as they must be.
const PLAIN_LOWER_CASE = /^\p{Ll}(?=[\p{Ll}\p{M}-]*(?![\p{L}\p{M}\d_(-]|[.:/]\S))/u;

/** The first letter of a text that starts with an ordinary word in lower case. */
export const lowerCaseStartOf = (text: string): string | undefined =>
  PLAIN_LOWER_CASE.exec(text)?.[0];

/** The edit that drops a text's first word and gives the next a capital, unless it is like `webUrl`. */
export function withoutStart(
  text: string,
  word: string,
): [start: number, end: number, text: string] {
  const rest = text.slice(word.length).trimStart();
  const letter = lowerCaseStartOf(rest) ?? '';
  return [0, text.length - rest.length + letter.length, letter.toUpperCase()];
}

const NO_NOUN =
  /^\s+(?:is|was|will|would|can|may|must|should|has|does|to|and|or|in|if|on|of|as|for|with|when|the|an?|[a-z]+(?:s|ed))\b|^\s*(?:[^\w\s`]|$)/;

/** Each lower-case "this", and whether a noun seems to follow, so that "the" can take its place. */
export function demonstrativesIn(text: string): { range: Range; precedesNoun: boolean }[] {
  return occurrencesOf(['this'], text)
    .filter((range) => text.slice(...range) === 'this')
    .map((range) => ({ range, precedesNoun: !NO_NOUN.test(text.slice(range[1], range[1] + 40)) }));
}

const CONDITION =
  /\b(?:whether|if|when|unless|true|false|is|are|was|were|has|have|can|may|should|will|must|does|indicat\w+|flag (?:to|that))\b|\?/i;
const NAMES_A_THING =
  /^(?:(?:the|an?) |(?:\S+ ){1,2}of )|^(?:\S+ ){0,3}(?:flag|status|state|boolean|setting)$/;

/**
 * Whether a text only names a thing, as "Lock status" and "State of the issue" do: it states no
 * condition and has no verb. Any word might be a verb, so this needs a sign that it is none.
 */
export function isNounPhrase(text: string): boolean {
  if (CONDITION.test(text)) return false;
  const words = text.toLowerCase().match(/[a-z]+/g) ?? [];
  const [first = '', second] = words;
  const startsWithVerb = /[^siu]s$/.test(first) || ACTIONS.has(first) || INSTRUCTIONS.has(first);
  const isCompound = second === 'of' || (words.length === 2 && !first.endsWith('s'));
  if (startsWithVerb && !isCompound) return false;
  return words.length === 1 || NAMES_A_THING.test(words.join(' '));
}

/** Whether a description speaks of a place in a list or a text, and not of a time. */
export function describesPosition(text: string): boolean {
  return /\b(?:index|offset|position)\b/i.test(text) && !/time|date|seconds|epoch/i.test(text);
}

const ANNOUNCEMENT = new RegExp(
  [
    // "Deprecated:", "(deprecated)" and "Deprecated in 15.0", but not "Deprecated packages".
    String.raw`(?<=^|[.,;:(\[*_@-]\s?)deprecated(?=\s?(?:$|[.,;:!)\]*_-]|(?:in|since|as|use|please)\b))`,
    String.raw`(?<=(?:^|[.;]\s)(?:this|it)(?: (?:field|argument|value|mutation|type|query))? (?:is|has been|will be)(?: now)? )deprecated`,
  ].join('|'),
  'im',
);

/** The word by which a description says that its own subject is deprecated. */
export function announcementIn(text: string): Range | undefined {
  const match = ANNOUNCEMENT.exec(text);
  return match ? [match.index, match.index + match[0].length] : undefined;
}
