import { describe, expect, it } from 'vitest';
import { rules } from '../../eslint-plugin/rules/index.js';
import { isLintedLanguage, lintInlineExample } from '../../scripts/docs/lint-example.js';
import { readPages } from '../../scripts/docs/read-pages.js';

const pages = await readPages();
const ruleOf = (page) => /^rules\/(?!index)(.+)\.md$/.exec(page.path)?.[1];

it('has a page for each rule, and for nothing else', () => {
  expect(pages.flatMap((page) => ruleOf(page) ?? []).sort()).toEqual(
    rules.map(({ name }) => name).sort(),
  );
});

// The examples of this one are other tools' configs, and its own test runs them.
const ABOUT_OTHER_FILES = 'no-broken-sources';

describe.each(pages.filter((page) => ruleOf(page) && ruleOf(page) !== ABOUT_OTHER_FILES))(
  '$path',
  ({ blocks }) => {
    it('labels every example, and has both kinds', () => {
      const verdicts = blocks
        .filter(({ language }) => isLintedLanguage(language))
        .map(({ verdict }) => verdict);
      expect(new Set(verdicts)).toEqual(new Set(['correct', 'incorrect']));
    });
  },
);

const examples = pages.flatMap((page) =>
  page.blocks
    .filter(({ language, included }) => !included && isLintedLanguage(language))
    .map((block) => ({
      ...block,
      at: `${page.path}:${block.line}`,
      rules: [ruleOf(page) ?? block.rules].flat(),
    })),
);

it.each(examples.filter(({ verdict }) => verdict === 'incorrect'))(
  '$at raises its rule',
  (example) => {
    const raised = new Set(
      lintInlineExample(example).map(({ ruleId, message }) => ruleId ?? message),
    );
    expect(example.rules).not.toEqual([]);
    expect(raised).toEqual(new Set(example.rules.map((name) => `guiderail/${name}`)));
  },
);

it.each(examples.filter(({ verdict }) => verdict !== 'incorrect'))('$at is clean', (example) => {
  expect(lintInlineExample(example)).toEqual([]);
});
