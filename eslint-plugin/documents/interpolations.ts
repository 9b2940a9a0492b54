/** Stands for a `${}`. As a name, it parses in the place of a field, a value, a type or a fragment. */
export const HOLE = '__hole__';

// What stands for a `${}` where a name would not parse. Each is as long as `HOLE`.
const NOTHING = '        ';
const VARIABLE = ' $_h:_h ';
const ARGUMENT = ' __h:_h ';
const DIRECTIVE = '@__hole_';

const TOKEN = new RegExp(
  String.raw`"""[^]*?(?:(?<!\\)"""|$)|"(?:\\.|[^"\\\r\n])*"?|#.*|${HOLE}|(?:(?!${HOLE})\w)+|[^\s,]`,
  'g',
);
const EXECUTABLE = /^(?:query|mutation|subscription|fragment|\{)$/;
const BEFORE_NAME =
  /^(?:query|mutation|subscription|fragment|on|type|interface|union|enum|input|scalar|implements)$/;

interface Token {
  readonly value: string;
  readonly start: number;
  readonly opensLine: boolean;
}

/** What the innermost bracket holds. */
type Place = 'selections' | 'variables' | 'arguments' | 'other';

/** Puts in the place of each `HOLE` what the grammar expects there. Offsets do not change. */
export function fitHoles(text: string): string {
  const tokens = tokensOf(text);
  const written = text.replaceAll(HOLE, NOTHING);
  const places: Place[] = [];
  // The tokens so far, less the holes that stand for nothing.
  const before: Token[] = [];
  let definition: string | undefined;
  let fitted = '';

  tokens.forEach((token, index) => {
    const { value, start } = token;
    const place = places.at(-1);
    if (value === HOLE) {
      const isInName = /\w/.test(written.charAt(start - 1) + written.charAt(start + HOLE.length));
      const standIn = place
        ? !isInName && standInWithin(place, before, token, tokens[index + 1]?.value)
        : isOutsideNames(before.at(-1)?.value, token, isInName) && NOTHING;
      if (standIn) fitted += text.slice(fitted.length, start) + standIn;
      if (standIn === NOTHING) return;
    }
    definition ??= value;
    if (value === '{' || value === '(' || value === '[') {
      places.push(EXECUTABLE.test(definition) ? placeOpenedBy(value, place, before) : 'other');
    } else if (value === '}' || value === ')' || value === ']') {
      places.pop();
      if (value === '}' && places.length === 0) definition = undefined;
    }
    before.push(token);
  });
  return fitted + text.slice(fitted.length);
}

function tokensOf(text: string): Token[] {
  const tokens: Token[] = [];
  let end = 0;
  for (const { 0: value, index: start } of text.matchAll(TOKEN)) {
    if (value.startsWith('#')) continue;
    tokens.push({ value, start, opensLine: /[\r\n]/.test(text.slice(end, start)) });
    end = start + value.length;
  }
  return tokens;
}

function placeOpenedBy(bracket: string, outer: Place | undefined, before: Token[]): Place {
  if (bracket === '[') return 'other';
  // The fields of an input object are written as arguments are.
  if (bracket === '{') return !outer || outer === 'selections' ? 'selections' : 'arguments';
  return outer || before.at(-2)?.value === '@' ? 'arguments' : 'variables';
}

// Outside brackets, a `${}` adds whole definitions, or the variables or directives of one.
function isOutsideNames(previous = '}', { opensLine }: Token, isInName: boolean): boolean {
  if (previous === '}' || previous === ')' || opensLine) return true;
  return !isInName && /^\w/.test(previous) && !BEFORE_NAME.test(previous);
}

function standInWithin(
  place: Place,
  before: Token[],
  { opensLine }: Token,
  next: string | undefined,
): string | undefined {
  const previous = before.at(-1);
  if (place === 'other' || !previous || /^[:=$@]$/.test(previous.value)) return undefined;
  if (place !== 'selections') {
    if (next === ':') return undefined;
    return place === 'variables' ? VARIABLE : ARGUMENT;
  }
  // `a ${b} { c }` may also be two fields, but hardly where `a` opens the line or has arguments.
  const followsField = previous.value === ')' || (previous.opensLine && /^\w/.test(previous.value));
  const followsType = before.at(-2)?.value === 'on';
  return next === '{' && (followsType || (followsField && !opensLine)) ? DIRECTIVE : undefined;
}
