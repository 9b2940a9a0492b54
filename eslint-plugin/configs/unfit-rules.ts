import type { Linter } from 'eslint';

// To other plugins' rules, a GraphQL or Ruby file is an empty program. These rules still act on it.

const words = (list: string): string[] => list.trim().split(/\s+/);

/** They read raw lines, or take a `#` directive for a JavaScript comment. */
const LAYOUT = words(`
  eol-last indent indent-legacy line-comment-position linebreak-style lines-around-comment max-len
  multiline-comment-style no-mixed-spaces-and-tabs no-multi-spaces no-multiple-empty-lines no-tabs
  no-trailing-spaces spaced-comment
`);

const OTHERS = words(`
  capitalized-comments max-lines no-inline-comments no-irregular-whitespace no-warning-comments
  unicode-bom prettier/prettier unicorn/filename-case unicorn/no-empty-file vue/max-len
  vue/no-irregular-whitespace
`);

/** They throw on a file that TypeScript did not parse. A test compares this with typescript-eslint. */
const TYPED = words(`
  await-thenable consistent-return consistent-type-exports consistent-type-imports dot-notation
  naming-convention no-array-delete no-base-to-string no-confusing-void-expression no-deprecated
  no-duplicate-type-constituents no-floating-promises no-for-in-array no-generated-empty-object-type
  no-implied-eval no-meaningless-void-operator no-misused-promises no-misused-spread no-mixed-enums
  no-redundant-type-constituents no-unnecessary-boolean-literal-compare no-unnecessary-condition
  no-unnecessary-qualifier no-unnecessary-template-expression no-unnecessary-type-arguments
  no-unnecessary-type-assertion no-unnecessary-type-conversion no-unnecessary-type-parameters
  no-unsafe-argument no-unsafe-assignment no-unsafe-call no-unsafe-class-instance-assignment
  no-unsafe-enum-assignment no-unsafe-enum-comparison no-unsafe-member-access no-unsafe-return
  no-unsafe-type-assertion no-unsafe-unary-minus no-useless-default-assignment
  non-nullable-type-assertion-style only-throw-error prefer-destructuring prefer-find prefer-includes
  prefer-nullish-coalescing prefer-optional-chain prefer-promise-reject-errors prefer-readonly
  prefer-readonly-parameter-types prefer-reduce-type-parameter prefer-regexp-exec
  prefer-return-this-type prefer-string-starts-ends-with promise-function-async
  related-getter-setter-pairs require-array-sort-compare require-await restrict-plus-operands
  restrict-template-expressions return-await strict-boolean-expressions strict-void-return
  switch-exhaustiveness-check unbound-method use-unknown-in-catch-callback-variable
`);

// antfu's config calls @stylistic `style`.
const LAYOUT_PREFIXES = ['', '@stylistic/', 'style/'];

export const UNFIT_RULES_OFF: Linter.RulesRecord = Object.fromEntries(
  [
    ...LAYOUT_PREFIXES.flatMap((prefix) => LAYOUT.map((name) => prefix + name)),
    ...OTHERS,
    ...TYPED.map((name) => `@typescript-eslint/${name}`),
  ].map((id) => [id, 'off']),
);

/** Whether a rule would rewrite a GraphQL or Ruby file as if it were JavaScript. */
export function isUnfitRule(id: string): boolean {
  return (
    Object.hasOwn(UNFIT_RULES_OFF, id) ||
    LAYOUT.includes(id.slice(id.lastIndexOf('/') + 1)) ||
    /^(?:@stylistic|style|unicorn)\//.test(id)
  );
}
