import type { Language, State } from './state.js';

// In this order: a Vue file holds a script, and a script may hold GraphQL.
const SIGNS: readonly (readonly [Language, RegExp])[] = [
  ['vue', /^<(?:template|script)[ >]/m],
  ['ruby', /^[ \t]*(?:end[ \t]*$|(?:field|argument) :\w)/m],
  ['ts', /^[ \t]*(?:export (?:interface|type) |import type |type \w+ = |(?:const|let) \w+: )/m],
  ['js', /^[ \t]*(?:import|export|const|let|var|function)\b[ {*]+[\w{'"[]/m],
  [
    'graphql',
    /^[ \t]*(?:(?:query|mutation|subscription)\b[ \w]*[({@]|fragment \w+ on |(?:extend )?(?:type|input|enum|interface) \w+[ \w&]*[{@]|schema *\{)|^\s*\{\s*\w+ *[({]/m,
  ],
];

/** The language that a text looks like, for code that was pasted under another. */
export function guessLanguage(code: string): Language | undefined {
  return SIGNS.find(([, sign]) => sign.test(code.slice(0, 20_000)))?.[0];
}

/** The same, unless the chosen language can read it. */
export function otherLanguageOf({ code, language }: State): Language | undefined {
  const guess = guessLanguage(code);
  return guess === language || (guess === 'js' && language === 'ts') ? undefined : guess;
}
