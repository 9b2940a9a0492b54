/** The longest GraphQL or Ruby text that is parsed, in UTF-16 units. */
export const MAX_LENGTH = { GraphQL: 20_000_000, Ruby: 2_000_000 } as const;

/** The most tokens in GraphQL text. Each takes a few hundred bytes, however short it is. */
export const MAX_TOKENS = 2_000_000;

/** The deepest nesting that is parsed. Both parsers recurse, and would overflow the stack. */
export const MAX_DEPTH = 200;
