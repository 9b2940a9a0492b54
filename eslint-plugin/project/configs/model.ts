import { dataIn, textsIn, type Data } from './read-data.js';

/** What a config file of another tool says about one API. Paths and globs are as written. */
export interface Declaration {
  /** Its name, where the file declares several. */
  readonly name?: string;
  /** Files, globs and URLs. */
  readonly schema: readonly string[];
  /** Globs of the files that use the API. None means that the config does not say. */
  readonly documents: readonly string[];
  /** Globs of the files that the tool writes. */
  readonly outputs?: readonly string[];
  /** Globs of type definitions that only the client knows. */
  readonly clientSchema?: readonly string[];
}

export interface ConfigFormat {
  readonly tool: string;
  readonly fileName: RegExp;
  /** The key under which package.json may hold the same config. */
  readonly packageKey?: string;
  read(data: Data): Declaration[];
}

/** Paths and URLs, each given as a string or as the key of its options. */
export function pointersIn(value: unknown): string[] {
  return [value]
    .flat()
    .flatMap((item) => [...textsIn(item), ...Object.keys(dataIn(item))])
    .map((pointer) => pointer.replace(/\$\{\w+:-?"?([^}"]+)"?\}/g, '$1'));
}

export function exceptionsIn(value: unknown): string[] {
  return textsIn(value).map((glob) => `!${glob}`);
}

/** Whether a schema lies behind a URL, or at a place that only running the config would tell. */
export function isOutOfReach(pointer: string): boolean {
  return /^[a-z][\w+-]+:|\$[{(]|^\$\w+$/i.test(pointer);
}
