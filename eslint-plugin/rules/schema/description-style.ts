import type { Member } from '../../schema/model.js';
import { usualPeriodFor, type Subject } from '../../schema/period-tally.js';
import type { Prose } from '../../schema/prose.js';
import { periodTallyOf } from '../../schema/schema-periods.js';
import {
  announcementIn,
  closingPeriodOf,
  demonstrativesIn,
  hasSeveralSentences,
  isNounPhrase,
  lowerCaseStartOf,
  occurrencesOf,
  startsWithWord,
  unclosedEndOf,
  withoutStart,
} from '../../schema/wording.js';
import type { Edit, Range } from '../../syntax/types.js';
import { createRule } from '../create-rule.js';
import {
  descriptionStyleOptions,
  type DescriptionStyleOptions,
} from './description-style-options.js';
import { definitionsIn } from './ignore-types-options.js';

const messages = {
  extraPeriod: 'Remove the trailing period from this description.',
  missingPeriod: 'End this description with a period.',
  unusualPeriod:
    'Remove the trailing period, which most descriptions like this one in the schema do not have.',
  usualPeriod: 'End this description with a period, as most descriptions like it in the schema do.',
  removePeriod: 'Remove the period.',
  capital: 'Start this description with a capital letter.',
  demonstrative:
    'Do not use "this" in a description, which is often read alone. Write "the", or name the thing.',
  replaceWith: 'Change to "{{word}}".',
  forbiddenStart: 'Do not start a description with "{{word}}". Start with what it describes.',
  forbiddenWord: 'Do not use "{{word}}" in a description.',
  removeStart: 'Remove "{{word}}".',
  timestamp:
    'Use the word "timestamp" in this description, so that readers expect a time as well as a date.',
  boolean: 'Say what this Boolean does, starting with a verb: "Indicates that ...".',
  deprecation:
    'Leave the deprecation out of the description, and give it as the deprecation reason.',
};

interface Fault {
  readonly messageId: keyof typeof messages;
  readonly range: Range;
  readonly word?: string;
  readonly fix?: Edit;
  readonly suggestion?: { readonly messageId: Fault['messageId']; readonly edit: Edit | undefined };
}

function* periodFaults(
  prose: Prose,
  period: DescriptionStyleOptions['period'],
  usualPeriod: () => ReturnType<typeof usualPeriodFor>,
): Generator<Fault> {
  const { text } = prose;
  const isLearned = period === 'consistent';
  const wants = (style: 'never' | 'always'): boolean =>
    style === (isLearned ? usualPeriod() : period);
  const extra = closingPeriodOf(prose);
  if (extra && wants('never')) {
    const edit = prose.edit(...extra, '');
    yield {
      messageId: isLearned ? 'unusualPeriod' : 'extraPeriod',
      range: prose.rangeOf(text.length - 1, text.length),
      // The last of several sentences looks cut off without its period.
      ...(hasSeveralSentences(text)
        ? { suggestion: { messageId: 'removePeriod', edit } }
        : { fix: edit }),
    };
  }
  const lastWord = period !== 'never' && unclosedEndOf(prose);
  if (lastWord && wants('always')) {
    const fix = /[,:;]/.test(text.slice(-1))
      ? undefined
      : prose.edit(text.length, text.length, '.');
    const messageId = isLearned ? 'usualPeriod' : 'missingPeriod';
    yield { messageId, range: prose.rangeOf(...lastWord), fix };
  }
}

function* startFaults(prose: Prose, options: DescriptionStyleOptions): Generator<Fault> {
  const { text } = prose;
  const starts = options.forbiddenStarts.filter((start) => startsWithWord(text, start));
  for (const { length } of starts) {
    const word = text.slice(0, length);
    const edit = prose.edit(...withoutStart(text, word));
    const suggestion = { messageId: 'removeStart', edit } as const;
    yield { messageId: 'forbiddenStart', range: prose.rangeOf(0, length), word, suggestion };
  }
  const letter = options.capital && starts.length === 0 && lowerCaseStartOf(text);
  if (letter) {
    // Never a fix: the word may be a name, such as "npm".
    const word = letter.toUpperCase();
    const edit = prose.edit(0, letter.length, word);
    const suggestion = { messageId: 'replaceWith', edit } as const;
    yield { messageId: 'capital', range: prose.rangeOf(0, letter.length), word, suggestion };
  }
}

function* wordFaults(prose: Prose, options: DescriptionStyleOptions): Generator<Fault> {
  const { text } = prose;
  for (const { range, precedesNoun } of options.demonstrative ? demonstrativesIn(text) : []) {
    const edit = precedesNoun ? prose.edit(...range, 'the') : undefined;
    const suggestion = { messageId: 'replaceWith', edit } as const;
    yield { messageId: 'demonstrative', range: prose.rangeOf(...range), word: 'the', suggestion };
  }
  for (const found of occurrencesOf(options.forbiddenWords, text)) {
    yield {
      messageId: 'forbiddenWord',
      range: prose.rangeOf(...found),
      word: text.slice(...found),
    };
  }
  const announcement = options.deprecation && announcementIn(text);
  if (announcement) yield { messageId: 'deprecation', range: prose.rangeOf(...announcement) };
}

function saysTimestamp(text: string, synonyms: readonly string[]): boolean {
  const words = text.toLowerCase().replace(/\s+/g, ' ');
  return ['timestamp', ...synonyms].some((phrase) => words.includes(phrase.toLowerCase()));
}

function* typeFaults(
  { description, type = '' }: Member,
  options: DescriptionStyleOptions,
): Generator<Fault> {
  if (!description?.text || !description.isKnown) return;
  const { text, range } = description;
  const isTime = options.timestamp && options.timeTypes.includes(type);
  if (isTime && !saysTimestamp(text, options.timestampSynonyms)) {
    yield { messageId: 'timestamp', range };
  }
  if (options.boolean && type === 'Boolean' && isNounPhrase(text)) {
    yield { messageId: 'boolean', range };
  }
}

export default createRule({
  name: 'description-style',
  description: 'Enforce one style of wording and punctuation in descriptions',
  recommended: 'error',
  reads: ['graphql', 'script', 'ruby'],
  presetOptions: {
    strict: { boolean: true, deprecation: true, timestampSynonyms: [] },
    gitlab: { period: 'always', forbiddenStarts: ['The', 'A'], types: false },
    handbook: { period: 'consistent', boolean: true, deprecation: true },
    all: { capital: true },
  },
  type: 'suggestion',
  fixable: 'code',
  hasSuggestions: true,
  messages,
  options: descriptionStyleOptions,
  check(context, options) {
    const report = ({ messageId, range, word, fix, suggestion }: Fault): void => {
      const edit = suggestion?.edit;
      context.report({
        range,
        messageId,
        data: { word },
        fix: fix && (() => fix),
        suggest: edit && [{ messageId: suggestion.messageId, data: { word }, fix: () => edit }],
      });
    };
    const judge = (subject: Subject, description: Prose | undefined): void => {
      if (!description) return;
      const periods = periodFaults(description, options.period, () =>
        usualPeriodFor(periodTallyOf(context), subject, description.text),
      );
      for (const fault of periods) report(fault);
      for (const fault of startFaults(description, options)) report(fault);
      for (const fault of wordFaults(description, options)) report(fault);
    };
    const { types, members } = definitionsIn(context, options.ignoreTypes);
    for (const { description } of options.types ? types : []) judge('type', description);
    for (const member of members) {
      judge('member', member.description);
      for (const fault of typeFaults(member, options)) report(fault);
    }
  },
});
