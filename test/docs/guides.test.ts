import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import { describe, expect, it } from 'vitest';
import { rules } from '../../eslint-plugin/rules/index.js';
import { enforcerNamed, enforcersAmong, REVIEW } from '../../scripts/docs/enforcers.js';
import {
  isLintedFile,
  isLintedLanguage,
  lintExampleFile,
} from '../../scripts/docs/lint-example.js';
import { DOCS, EXAMPLES } from '../../scripts/docs/paths.js';
import { readPages } from '../../scripts/docs/read-pages.js';
import { guidesAmong } from '../../scripts/docs/requirements.js';

const pages = await readPages();
const guides = guidesAmong(pages);
const ruleNames = rules.map(({ name }) => name);
const enforcers = guides.flatMap(({ requirements }) =>
  requirements.flatMap((each) => enforcersAmong(each.enforcers).map(({ rule }) => rule)),
);

it.each(ruleNames)('%s enforces a requirement of a guide', (name) => {
  expect(enforcers).toContain(name);
});

describe.each(guides)('$path', ({ frontmatter, requirements, blocks }) => {
  it('says what it is about and which versions it holds for', () => {
    expect(frontmatter).toMatchObject({
      description: expect.any(String),
      versions: expect.any(String),
      order: expect.any(Number),
    });
  });

  it('gives each requirement a section, and a rule that exists or leaves it to review', () => {
    const isKnown = (word) => word === REVIEW || enforcerNamed(word).preset !== undefined;
    const faulty = requirements.filter(
      ({ enforcers, section }) =>
        !section.anchor || enforcers.length === 0 || !enforcers.every(isKnown),
    );
    expect(faulty).toEqual([]);
  });

  it('names for each requirement a preset that reports its incorrect example', () => {
    const unreported = blocks.flatMap(({ verdict, included, rules, line }) => {
      if (verdict !== 'incorrect' || !included) return [];
      const above = requirements.filter((each) => each.line < line);
      const named = above.flatMap(({ enforcers }) => enforcersAmong(enforcers));
      return rules.filter((name) => {
        const preset = named.findLast(({ rule }) => rule === name)?.preset;
        const isRaised = ({ ruleId }) => ruleId === `guiderail/${name}`;
        return preset && !lintExampleFile(included.path, preset).some(isRaised);
      });
    });
    expect(unreported).toEqual([]);
  });

  it('takes its code from files and regions that exist', () => {
    const isCode = ({ language }) =>
      isLintedLanguage(language) || /^(?:sql|ts|jsx|rb|gql|javascript)$/.test(language);
    const exists = ({ path, region }) =>
      existsSync(path) &&
      (!region || new RegExp(`#region ${region}\\b(?!-)`).test(readFileSync(path, 'utf8')));
    const faulty = blocks.filter((block) =>
      block.included ? !exists(block.included) : isCode(block),
    );
    expect(faulty).toEqual([]);
  });
});

it('names the preset of each rule that prevents an error in Troubleshooting', () => {
  const page = readFileSync(join(DOCS, 'troubleshooting.md'), 'utf8');
  const claims = page.match(/Prevented by .*/g);
  const mentions = /(?:option `(\w+)` of )?\[`([\w-]+)`\](?=.*?in the `(\w+)` preset|)/g;
  const wrong = claims
    .flatMap((claim) => [...claim.matchAll(mentions)])
    .filter(([, option, rule, preset]) => {
      return enforcerNamed(option ? `${rule}:${option}` : rule).preset !== preset;
    });
  expect(claims.length).toBeGreaterThan(0);
  expect(wrong.map(([mention]) => mention)).toEqual([]);
});

describe('example files', () => {
  const incorrect = new Map(
    pages
      .flatMap(({ blocks }) => blocks)
      .filter(({ verdict, included }) => verdict === 'incorrect' && included)
      .map(({ included, rules }) => [included.path, rules]),
  );

  const isExample = (name) => isLintedFile(name) || name.endsWith('.jsx');

  it.each(globSync('**/*', { cwd: EXAMPLES }).filter(isExample))(
    '%s raises the rules that it illustrates, and no other',
    (name) => {
      const path = join(EXAMPLES, name);
      const raised = lintExampleFile(path).map(({ ruleId, message }) => ruleId ?? message);
      const illustrated = incorrect.get(path) ?? [];
      const expected = illustrated.filter((rule) => rule !== REVIEW);
      expect(new Set(raised)).toEqual(new Set(expected.map((rule) => `guiderail/${rule}`)));
      expect(illustrated.length > 0).toBe(name.includes('.incorrect.'));
    },
  );
});
