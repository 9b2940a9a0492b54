import { entryOf } from '../../eslint-plugin/configs/presets.js';
import { rules } from '../../eslint-plugin/rules/index.js';

export const REVIEW = 'review';

/** Each of these has all that the one before it has. */
const STEPS = ['essential', 'handbook', 'all'] as const;

export interface Enforcer {
  readonly rule: string;
  /** The smallest preset that checks the requirement. Absent if none does. */
  readonly preset: (typeof STEPS)[number] | undefined;
}

/** Reads a word after `::: requirement`: a rule's name, with `:option` if the check needs one. */
export function enforcerNamed(word: string): Enforcer {
  const [name = '', option] = word.split(':');
  const rule = rules.find((each) => each.name === name);
  const preset = STEPS.find((step) => {
    const [level, options] = [rule && entryOf(rule, step)].flat() as [unknown, object?];
    return level && (option === undefined || option in (options ?? {}));
  });
  return { rule: name, preset };
}

export const enforcersAmong = (words: readonly string[]): Enforcer[] =>
  words.filter((word) => word !== REVIEW).map(enforcerNamed);
