import { countAtOrBefore } from '../common/collections.js';
import type { Range } from '../syntax/types.js';
import { fitHoles, HOLE } from './interpolations.js';

/** The GraphQL that a JavaScript string or template holds, with the way back to the script. */
export interface TemplateText {
  readonly text: string;
  /** Where an offset of `text` lies in the script. */
  offsetInScript(offset: number): number;
  isInterpolated(start: number, end: number): boolean;
}

const ESCAPE = /\\(?:u\{([\da-f]+)\}|u([\da-f]{4})|x([\da-f]{2})|(\r\n|[^]))/gi;
const ESCAPED_LETTERS = new Map(
  Object.entries({ n: '\n', r: '\r', t: '\t', b: '\b', f: '\f', v: '\v', 0: '\0' }),
);

/** `parts` are the ranges of `script` between the quotes and the `${}`s. */
export function readTemplate(script: string, parts: readonly Range[]): TemplateText {
  let text = '';
  // The two texts run in step from each pair of offsets to the next.
  const textOffsets: number[] = [];
  const scriptOffsets: number[] = [];
  const holes: number[] = [];
  const append = (piece: string, scriptOffset: number): void => {
    textOffsets.push(text.length);
    scriptOffsets.push(scriptOffset);
    text += piece;
  };

  parts.forEach(([start, end], index) => {
    const raw = script.slice(start, end);
    let copied = 0;
    for (const escape of raw.matchAll(ESCAPE)) {
      append(raw.slice(copied, escape.index) + decode(escape), start + copied);
      copied = escape.index + escape[0].length;
    }
    append(raw.slice(copied), start + copied);
    if (index === parts.length - 1) return;
    holes.push(text.length);
    append(HOLE, end);
  });

  return {
    text: holes.length > 0 ? fitHoles(text) : text,
    offsetInScript(offset) {
      const step = countAtOrBefore(textOffsets, offset) - 1;
      return (scriptOffsets[step] ?? 0) + offset - (textOffsets[step] ?? 0);
    },
    isInterpolated(start, end) {
      const lastBeforeEnd = holes[countAtOrBefore(holes, end - 1) - 1];
      return lastBeforeEnd !== undefined && lastBeforeEnd + HOLE.length > start;
    },
  };
}

function decode([, braced, unit, byte, letter = '']: RegExpMatchArray): string {
  const hex = braced ?? unit ?? byte;
  if (hex) return String.fromCodePoint(Math.min(Number.parseInt(hex, 16), 0x10ffff));
  return /^[\r\n\u2028\u2029]/.test(letter) ? '' : (ESCAPED_LETTERS.get(letter) ?? letter);
}

/** Writes `text` so that it keeps its value between these quotes. */
export function escapeForQuote(text: string, quote: string): string {
  if (quote === '`') return text.replace(/[\\`]|\$(?=\{)/g, '\\$&');
  const escaped = text.replaceAll('\\', '\\\\').replaceAll(quote, `\\${quote}`);
  return escaped.replaceAll('\r', '\\r').replaceAll('\n', '\\n');
}
