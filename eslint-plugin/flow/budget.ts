import { perFile } from '../syntax/per-file.js';
import type { FileContext } from '../syntax/types.js';

// Real files use under one step for each character.
const STEPS_FOR_EACH_CHARACTER = 10;
const STEPS_FOR_ANY_FILE = 50_000;
// A step may keep a few hundred bytes, so a bundle of megabytes could otherwise fill the heap.
const MAX_STEPS = 1_000_000;
const MAX_NESTING = 250;

const budgetOf = perFile(({ sourceCode }) => ({
  steps: Math.min(
    STEPS_FOR_ANY_FILE + STEPS_FOR_EACH_CHARACTER * sourceCode.text.length,
    MAX_STEPS,
  ),
  nesting: 0,
}));

/**
 * Pays for work from an allowance in proportion to the file's length, which is what keeps
 * following linear on any code. Once this returns false, the caller must answer "unknown".
 */
export function afford(context: FileContext, steps = 1): boolean {
  return (budgetOf(context).steps -= steps) >= 0;
}

/** Takes one recursive step, or gives `unknown` when the allowance or the stack would run out. */
export function descend<Result>(context: FileContext, unknown: Result, step: () => Result): Result {
  const budget = budgetOf(context);
  if (budget.nesting >= MAX_NESTING || !afford(context)) return unknown;
  budget.nesting++;
  try {
    return step();
  } finally {
    budget.nesting--;
  }
}
