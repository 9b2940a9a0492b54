import { groupBy } from '../../../eslint-plugin/common/collections.js';
import type { Literal, Part, Text } from '../../../eslint-plugin/config-evaluator/values.js';

/** A string of a config, and the value that it should have. */
export interface Wish {
  text: Text;
  wanted: string;
  /** Whether a part is this string's alone, as far as the code shows. */
  owns(part: Part): boolean;
}

export interface TextEdits<Each extends Wish> {
  /** The new value of each literal that changes. */
  values: Map<Literal, string>;
  unmet: Each[];
}

/**
 * Finds the literals to change. One literal can be part of many strings, as a `base` is, or a link
 * in a function that each locale calls. It changes only if that suits every one of them.
 */
export function editTexts<Each extends Wish>(wishes: readonly Each[]): TextEdits<Each> {
  const keyOf = ({ literal }: Part): string =>
    literal ? `${literal.file.path}:${literal.range[0]}` : '';
  const edited = new Map<string, string>();
  const valueOf = (parts: readonly Part[]): string =>
    parts.map((part) => edited.get(keyOf(part)) ?? part.value).join('');
  const uses = groupBy(
    wishes.flatMap((wish) => wish.text.parts.map((part, index) => ({ wish, part, index }))),
    ({ part }) => keyOf(part),
  );

  /** What one part must become, for the whole to be right. */
  const needOf = ({ text, wanted }: Wish, index: number): string | undefined => {
    const [before, after] = [
      valueOf(text.parts.slice(0, index)),
      valueOf(text.parts.slice(index + 1)),
    ];
    const fits = wanted.startsWith(before) && wanted.slice(before.length).endsWith(after);
    return fits ? wanted.slice(before.length, wanted.length - after.length) : undefined;
  };

  const values = new Map<Literal, string>();
  const isUnmet = ({ text, wanted }: Wish): boolean => valueOf(text.parts) !== wanted;
  for (const wish of wishes) {
    for (const [index, part] of [...wish.text.parts.entries()].reverse()) {
      if (!isUnmet(wish)) break;
      const need = needOf(wish, index);
      if (!part.literal || !need || !wish.owns(part) || edited.has(keyOf(part))) continue;
      if (!uses.get(keyOf(part))?.every((use) => needOf(use.wish, use.index) === need)) continue;
      edited.set(keyOf(part), need);
      values.set(part.literal, need);
    }
  }
  return { values, unmet: wishes.filter(isUnmet) };
}
