const NAME = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u;
const OPERATOR = /^(?:[+.?|&[(]|\?[.?]|\|\||&&|=>)$/;
const MAX_HEAD_WORDS = 60;

/** A template, as `§<index>`, or a name with its members, as `Card.fragments.book`. */
type Value = string;

/**
 * What a script's objects hold, from the words of `tokenizeScript`. `Card.fragments.book` is the key
 * for a member of an object literal, for a static property, and for an assignment. The default export
 * is called `default`. A member that is set twice holds nothing.
 */
export function membersIn(
  words: readonly string[],
  strings: readonly string[],
): Map<string, Value | undefined> {
  const members = new Map<string, Value | undefined>();
  // For each open bracket, the name of the object or class that it opens.
  const holders: (string | undefined)[] = [];
  const word = (index: number): string => words[index] ?? '';

  /** The member or variable to which the expression at `index` is given. */
  const targetBefore = (index: number): string | undefined => {
    const [holder, sign] = [holders.at(-1), word(index - 1)];
    if (sign === 'default' && word(index - 2) === 'export') return sign;
    if (sign === ':' && holder && /^[{,]$/.test(word(index - 3))) {
      const key = word(index - 2);
      return `${holder}.${key.startsWith('"') ? strings[Number(key.slice(1))] : key}`;
    }
    if (sign !== '=') return undefined;
    if (word(index - 3) === '.')
      return holders.length === 0 ? pathEndingAt(words, index - 2) : undefined;
    const head = headBefore(words, index - 1);
    const name = /^(?:const|static(?: readonly)?) (\S+)(?: :.*)?$/.exec(head)?.[1];
    if (head.startsWith('static')) return holder && name && `${holder}.${name}`;
    return holders.length === 0 ? name : undefined;
  };

  const set = (target: string | undefined, value: Value | undefined): void => {
    if (target) members.set(target, members.has(target) ? undefined : value);
  };

  words.forEach((current, index) => {
    const previous = word(index - 1);
    if (current === '{') {
      const isTopLevel = holders.length === 0;
      holders.push(targetBefore(index) ?? (isTopLevel ? classBefore(words, index) : undefined));
    } else if (current === '(' || current === '[') {
      holders.push(undefined);
    } else if (current === '}' || current === ']' || current === ')') {
      holders.pop();
    } else if (previous === ':' || previous === '=') {
      const target = targetBefore(index);
      if (target) set(target, valueAt(words, index));
    } else if (holders.at(-1) && /^[{,]$/.test(previous) && /^[,}]$/.test(word(index + 1))) {
      set(`${holders.at(-1)}.${current}`, current);
    }
  });
  return members;
}

function valueAt(words: readonly string[], start: number): Value | undefined {
  const first = words[start] ?? '';
  if (!first.startsWith('§') && !NAME.test(first)) return undefined;
  let end = start + 1;
  while (NAME.test(first) && words[end] === '.') end += 2;
  return OPERATOR.test(words[end] ?? '') ? undefined : words.slice(start, end).join('');
}

function pathEndingAt(words: readonly string[], last: number): string {
  let first = last;
  while (words[first - 1] === '.') first -= 2;
  return words.slice(Math.max(0, first), last + 1).join('');
}

/** The words from the nearest `const` or `static` up to `end`, if they are one declaration. */
function headBefore(words: readonly string[], end: number): string {
  for (let index = end - 1; index >= Math.max(0, end - MAX_HEAD_WORDS); index--) {
    const word = words[index];
    if (word === 'const' || word === 'static') return words.slice(index, end).join(' ');
    if (word === '=' || word === 'type') break;
  }
  return '';
}

function classBefore(words: readonly string[], brace: number): string | undefined {
  for (let index = brace - 1; index >= Math.max(0, brace - MAX_HEAD_WORDS); index--) {
    if (words[index] === 'class') return words[index + 1];
    if (/^[;{}]$/.test(words[index] ?? '')) break;
  }
  return undefined;
}
