/** The largest file that is read. */
export const MAX_FILE_BYTES = 10_000_000;

/** The deepest nesting of Markdown that is parsed: its cost is quadratic. */
export const MAX_DEPTH = 200;
