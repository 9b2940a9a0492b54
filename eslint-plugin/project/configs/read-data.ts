import jsTokens from 'js-tokens';
import { isRecord } from '../../common/collections.js';
import { readText } from '../../files/read.js';
import { watched } from '../../files/watch.js';
import { loadLibrary } from '../../host/libraries.js';
import { exportedDataOf } from './read-script.js';

export type Data = Readonly<Record<string, unknown>>;

export interface ConfigFile {
  /** The same object while the file is unchanged. Empty if the file cannot be read. */
  readonly data: Data;
  readonly problem?: string;
}

/** `value` if it is an object with keys, and otherwise an empty one. */
export function dataIn(value: unknown): Data {
  return isRecord(value) ? value : {};
}

/** The strings in one value or a list of them. */
export function textsIn(value: unknown): string[] {
  return [value].flat().filter((item): item is string => typeof item === 'string' && item !== '');
}

/** Reads JSON with comments, YAML, TOML, or what a script exports. It never throws. */
export const readConfig = watched((project, path, watch): ConfigFile => {
  try {
    if (/\.[cm]?[jt]s$/.test(path)) return { data: dataIn(exportedDataOf(project, path, watch)) };
    return { data: dataIn(parse(readText(project, path, watch.add(path)), path)) };
  } catch (error) {
    return failure(error);
  }
});

function failure(error: unknown): ConfigFile {
  return { data: {}, problem: (error as Error).message.split('\n')[0] };
}

function parse(text: string, path: string): unknown {
  if (/\.jsonc?$/.test(path)) return parseJson(text);
  if (!path.endsWith('.toml')) {
    return loadLibrary('yaml').parse(text.replace(/\r\n?/g, '\n'), {
      merge: true,
      uniqueKeys: false,
      logLevel: 'error',
    });
  }
  const { getStaticTOMLValue, parseTOML } = loadLibrary('toml-eslint-parser');
  return getStaticTOMLValue(parseTOML(text));
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    // tsconfig.json may have comments and trailing commas.
    const words = [...jsTokens(text)]
      .filter(({ type }) => !/Comment|WhiteSpace|LineTerminator/.test(type))
      .map(({ value }) => value);
    const isTrailingComma = (word: string, at: number): boolean =>
      word === ',' && /^[}\]]$/.test(words[at + 1] ?? '');
    return JSON.parse(words.filter((word, at) => !isTrailingComma(word, at)).join(' '));
  }
}
