/** The largest file that is read. */
export const MAX_FILE_BYTES = 10_000_000;

/** The deepest nesting of quotes, lists or brackets that is parsed: the cost is quadratic. */
export const MAX_DEPTH = 200;
