import type { Range } from '../syntax/types.js';
import { UNKNOWN } from './prose.js';
import { ACTIONS, INSTRUCTIONS } from './verbs.js';

// What can be told of a description or a reason from its English. Ranges are within the text.

const ABBREVIATION = /(?:\b(?:etc|vs|inc|ltd|approx|et al)|(?<![\w.])(?:[a-z]\.){1,3}[a-z]|\.)\.$/i;
const SENTENCE_END = /[.?!…。？！][)\]"'”’*_]*$/;
// A period would break these, or be taken for part of them.
const BLOCK_END = /^(?:```|~~~|\|.*\|)$/;

/** The period that closes the text, with any spaces before it. */
export function closingPeriodOf(text: string): Range | undefined {
  if (!text.endsWith('.') || ABBREVIATION.test(text.slice(-12))) return undefined;
  const rest = text.slice(0, -1).trimEnd();
  return rest && !rest.endsWith('.') ? [rest.length, text.length] : undefined;
}

/** The last word of a text that needs a period to close it. */
export function unclosedEndOf(text: string): Range | undefined {
  const lastLine = text.slice(text.lastIndexOf('\n') + 1).trimStart();
  if (!text || text.endsWith(UNKNOWN) || SENTENCE_END.test(text.slice(-8))) return undefined;
  if (BLOCK_END.test(lastLine)) return undefined;
  let start = text.length - 1;
  while (start > 0 && !/[\s\uFFFC]/.test(text.charAt(start - 1))) start--;
  return [start, text.length];
}

const CONDITION =
  /\b(?:whether|if|when|unless|true|false|is|are|was|were|has|have|can|may|should|will|must|does|indicat\w+)\b|\?/i;
const OBJECT_START = /^(?:the|an?|all|any|only|this|its|by|out)$/;

/** Whether a text states a condition, or starts with a verb. "Lock status" does neither. */
export function saysWhatItDoes(text: string): boolean {
  if (CONDITION.test(text)) return true;
  const [first = '', second = ''] = text.toLowerCase().match(/\p{L}+/gu) ?? [];
  if (/^(?:the|an?)$/.test(first) || /^(?:of|flag|status|state)$/.test(second)) return false;
  const isThirdPerson = /[^siu]s$/.test(first);
  return (
    isThirdPerson || ACTIONS.has(first) || INSTRUCTIONS.has(first) || OBJECT_START.test(second)
  );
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
