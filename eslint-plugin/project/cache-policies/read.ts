import { tokenizeScript } from '../../documents/script-tokens.js';

/** A list of names that a policy spells out, or `unknown` for a function, `false` or a constant. */
export type Names = readonly string[] | 'unknown';

/** What one script says of Apollo Client's setup. */
export interface ApolloConfig {
  /** By type. */
  readonly keyFields: [string, Names][];
  /** By `Type.field`. */
  readonly keyArgs: [string, Names][];
  /** For each `new InMemoryCache`, whether all of its options are in sight. */
  readonly caches: boolean[];
  hasPossibleTypes: boolean;
  skipsPollsByDefault: boolean;
}

/** Reads the policies from a script's tokens, so that it needs no parser and runs nothing. */
export function readApolloConfig(script: string): ApolloConfig {
  const { words, strings } = tokenizeScript(script);
  const config: ApolloConfig = {
    keyFields: [],
    keyArgs: [],
    caches: [],
    // Apollo Client 2 matches fragments in another way.
    hasPossibleTypes: strings.some((path) => /^apollo-(?:cache-inmemory|boost)$/.test(path)),
    skipsPollsByDefault: false,
  };
  const textOf = (word = ''): string =>
    word.startsWith('"') ? (strings[Number(word.slice(1))] ?? '') : word;
  const namesAt = (start: number): Names => {
    const names: string[] = [];
    let depth = 0;
    for (let index = start; index === start || depth > 0; index++) {
      const word = words[index] ?? '';
      if (word === '[' || word === ']') depth += word === '[' ? 1 : -1;
      else if (depth === 0 || !/^[",]/.test(word)) return 'unknown';
      else if (depth === 1 && word !== ',') names.push(textOf(word));
    }
    return names;
  };
  const hasOwnIds = words.includes('dataIdFromObject');
  // For each open brace, the key whose value it opens, and the cache whose options it holds.
  const open: { key: string | undefined; cache: number | undefined }[] = [];

  words.forEach((word, index) => {
    const [previous, next] = [words[index - 1], words[index + 1]];
    const key = (level: number): string | undefined => open.at(-level)?.key;
    const isCacheCall = (at: number): boolean =>
      words[at] === 'InMemoryCache' && words[at - 1] === 'new' && words[at + 1] === '(';
    if (word === '{') {
      open.push({
        key: previous === ':' ? textOf(words[index - 2]) : undefined,
        cache: isCacheCall(index - 2) ? config.caches.length - 1 : undefined,
      });
    } else if (word === '}') {
      open.pop();
    } else if (isCacheCall(index)) {
      config.caches.push(/^[{)]$/.test(words[index + 2] ?? ''));
    } else if (word === '...') {
      const cache = open.at(-1)?.cache;
      if (cache !== undefined) config.caches[cache] = false;
    } else if (word === 'keyFields' && key(1)) {
      config.keyFields.push([`${key(1)}`, next === ':' ? namesAt(index + 2) : 'unknown']);
    } else if (word === 'keyArgs' && key(2) === 'fields' && key(3)) {
      config.keyArgs.push([`${key(3)}.${key(1)}`, next === ':' ? namesAt(index + 2) : 'unknown']);
    } else if (hasOwnIds && word.startsWith('"') && /^(?:case|===?)$/.test(previous ?? '')) {
      // `dataIdFromObject` singles out this type.
      config.keyFields.push([textOf(word), 'unknown']);
    }
    // An introspection query has a `possibleTypes` too, but that is inside a template.
    config.hasPossibleTypes ||= word === 'possibleTypes';
    config.skipsPollsByDefault ||= word === 'skipPollAttempt' && key(1) === 'watchQuery';
  });
  return config;
}
