import { Linter } from 'eslint';
import { expect, it } from 'vitest';
import guiderail from '../../eslint-plugin/index.js';

const SDL =
  '"Type" type A { "Key." a: ID, "A name of this type." b: ID, "Lock status." c: Boolean }';

function lint(presets, options) {
  const config = [
    ...presets.flatMap((name) => guiderail.configs[name]),
    { settings: { guiderail: { discover: false } } },
    { rules: { 'guiderail/description-style': ['error', options] } },
  ];
  return {
    raised: new Linter().verify(SDL, config, 'a.graphql').map(({ messageId }) => messageId),
    fixed: new Linter().verifyAndFix(SDL, config, 'a.graphql').output,
  };
}

it.each([[['gitlab']], [['gitlab', 'essential']], [['handbook', 'gitlab', 'recommended']]])(
  "one option after %j keeps GitLab's other choices",
  (presets) => {
    expect(lint(presets, { demonstrative: true })).toEqual({
      raised: ['forbiddenStart', 'demonstrative'],
      fixed: SDL,
    });
  },
);

it("lets an option undo a preset's, even with the rule's own default", () => {
  expect(lint(['gitlab'], { period: 'never' }).fixed).toBe(SDL.replaceAll('.', ''));
});

it('takes the options of the last preset that gave any', () => {
  expect(lint(['gitlab', 'strict'], { period: false }).raised).toEqual(['boolean']);
});
