import type { Member } from '../../schema/model.js';
import type { Prose } from '../../schema/prose.js';
import {
  announcementIn,
  closingPeriodOf,
  isNounPhrase,
  occurrencesOf,
  startsWithWord,
  unclosedEndOf,
  withoutStart,
} from '../../schema/wording.js';
import { locate } from '../../syntax/locate.js';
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
  readonly removal?: Edit;
}

function* periodFaults(prose: Prose, { period }: DescriptionStyleOptions): Generator<Fault> {
  const { text } = prose;
  const extra = period === 'never' && closingPeriodOf(prose);
  if (extra) {
    const range = prose.rangeOf(text.length - 1, text.length);
    yield { messageId: 'extraPeriod', range, fix: prose.edit(...extra, '') };
  }
  const lastWord = period === 'always' && unclosedEndOf(prose);
  if (lastWord) {
    const fix = /[,:;]/.test(text.slice(-1))
      ? undefined
      : prose.edit(text.length, text.length, '.');
    yield { messageId: 'missingPeriod', range: prose.rangeOf(...lastWord), fix };
  }
}

function* wordFaults(prose: Prose, options: DescriptionStyleOptions): Generator<Fault> {
  const { text } = prose;
  for (const start of options.forbiddenStarts) {
    if (!startsWithWord(text, start)) continue;
    const word = text.slice(0, start.length);
    const removal = prose.edit(...withoutStart(text, word));
    yield { messageId: 'forbiddenStart', range: prose.rangeOf(0, word.length), word, removal };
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
  },
  type: 'suggestion',
  fixable: 'code',
  hasSuggestions: true,
  messages,
  options: descriptionStyleOptions,
  check(context, options) {
    const report = ({ messageId, range, word, fix, removal }: Fault): void =>
      context.report({
        loc: locate(context, range),
        messageId,
        data: { word },
        fix: fix && (() => fix),
        suggest: removal && [{ messageId: 'removeStart', data: { word }, fix: () => removal }],
      });
    const { types, members } = definitionsIn(context, options.ignoreTypes);
    for (const { description } of options.types ? [...types, ...members] : members) {
      if (!description) continue;
      for (const fault of periodFaults(description, options)) report(fault);
      for (const fault of wordFaults(description, options)) report(fault);
    }
    for (const member of members) {
      for (const fault of typeFaults(member, options)) report(fault);
    }
  },
});
