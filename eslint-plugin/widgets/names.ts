import { closest, distance } from 'fastest-levenshtein';
import type { Node } from '../syntax/estree.js';
import type { Edit, FileContext } from '../syntax/types.js';

/** The known name of which `name` looks like a misspelling. */
export function nearestTo(name: string, known: readonly string[]): string | undefined {
  // Slips rarely hit the first letter, and without it `running` would be taken for `warning`.
  const initial = name.charAt(0).toLowerCase();
  const nearest = closest(
    name,
    known.filter((each) => each.toLowerCase().startsWith(initial)),
  ) as string | undefined;
  const isSlip =
    nearest && distance(name.toLowerCase(), nearest.toLowerCase()) <= 1 + 0.4 * name.length;
  const slip = isSlip ? nearest : undefined;
  const completions = known.filter((each) => each.startsWith(name));
  return slip ?? (name.length > 2 && completions.length === 1 ? completions[0] : undefined);
}

/** Replaces the name that an identifier, a key or a string spells, keeping its quotes. */
export function respell({ sourceCode }: FileContext, node: Node, name: string): Edit {
  const { parent, range } = node;
  const written = sourceCode.text.slice(...range);
  if (/^['"`]/.test(written)) return { range: [range[0] + 1, range[1] - 1], text: name };
  const isShorthand = parent?.type === 'Property' && parent.shorthand;
  return { range, text: isShorthand ? `${name}: ${written}` : name };
}
