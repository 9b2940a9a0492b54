import type { Range } from '../syntax/types.js';

/** The words with which a deprecation's reason points to another name. */
export interface Replacement {
  readonly name: string;
  /** Within the reason. */
  readonly range: Range;
  /** Whether the words start a sentence, so that "Use `name`" can take their place. */
  readonly startsSentence: boolean;
}

const SENTENCE_START = String.raw`(?<=^|[.;:!]\s+)`;
const LEADS = [
  String.raw`(?:${SENTENCE_START}(?:please\s+)?|(?<=,\s|please\s))use`,
  String.raw`replaced\s+(?:by|with)`,
  String.raw`renamed\s+to`,
  String.raw`superseded\s+by`,
  String.raw`in\s+favou?r\s+of`,
];
const PHRASE = new RegExp(
  String.raw`\b(?:${LEADS.join('|')})\s+(?<article>the\s+(?:new\s+)?)?(?<quote>[\x60'"]?)(?<name>[a-z_]\w*(?:\.[a-z_]\w*)*)\k<quote>` +
    String.raw`(?<noun>\s+(?:field|argument|value|mutation|query)\b)?(?=(?<end>\s+instead\b|\s*(?:[.,;]|$))?)`,
  'gi',
);
const LOOKS_LIKE_CODE = /^[a-z]+[A-Z]|_|\w\w\.\w/;
const PLAIN_ENGLISH =
  /^(?:it|this|that|these|them|nothing|none|caution|care|something|another|other|instead|[a-z]+ly)$/;

export function hasProperReplacement(reason: string): boolean {
  return /\buse\s+(?:the\s+(?:new\s+)?)?(?:(?:field|argument|value|mutation|query)\s+)?`[^`]+`/i.test(
    reason,
  );
}

/** Finds "Replaced by webUrl" and "Use paused", but not "Use the REST API" or "Use with care". */
export function replacementIn(reason: string): Replacement | undefined {
  for (const { 0: phrase, index, groups = {} } of reason.matchAll(PHRASE)) {
    const { article, quote, name = '', noun, end } = groups;
    const after = reason.slice(index + phrase.length, index + phrase.length + 8);
    if (/^[\uFFFC(:/-]/.test(after)) continue;
    const standsAlone = !article && (end !== undefined || after === '');
    const isName =
      quote || LOOKS_LIKE_CODE.test(name) || (!PLAIN_ENGLISH.test(name) && (noun ?? standsAlone));
    if (!isName) continue;
    const startsSentence = /(?:^|[.!]\s+)$/.test(reason.slice(Math.max(0, index - 40), index));
    return { name, range: [index, index + phrase.length], startsSentence };
  }
  return undefined;
}
