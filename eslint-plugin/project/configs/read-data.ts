import jsTokens from 'js-tokens';
import { isRecord } from '../../common/collections.js';
import { brokenFile, type BrokenFile } from '../../files/broken-file.js';
import { readText } from '../../files/read.js';
import { watched } from '../../files/watch.js';
import { loadLibrary } from '../../host/libraries.js';
import { exportedDataOf } from './read-script.js';

export type Data = Readonly<Record<string, unknown>>;

export interface ConfigFile {
  /** The same object while the file is unchanged. Empty if the file cannot be read. */
  readonly data: Data;
  readonly broken?: BrokenFile;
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
  let text: string | undefined;
  try {
    text = readText(project, path, watch.add(path));
    const isScript = /\.[cm]?[jt]s$/.test(path);
    return { data: dataIn(isScript ? exportedDataOf(project, path, watch) : parse(text, path)) };
  } catch (error) {
    return { data: {}, broken: project.entryAt(path) && brokenFile(path, error, text) };
  }
});

function parse(text: string, path: string): unknown {
  if (/\.jsonc?$/.test(path)) return parseJson(text);
  if (!path.endsWith('.toml')) {
    // These tools fill in variables before they parse, so `${NAME}` may stand where YAML takes no brace.
    const filled = text.replace(
      /\$\{(\w+)(?::-?"?([^}"\n]*)"?)?\}/g,
      (_, name: string, fallback?: string) => fallback || `$(${name})`,
    );
    return loadLibrary('yaml').parse(filled.replace(/\r\n?/g, '\n'), {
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
    // tsconfig.json may have comments and trailing commas, or nothing at all. Blanks keep the positions.
    const tokens = [...jsTokens(text)];
    const words = tokens.filter(({ type }) => !/Comment|WhiteSpace|LineTerminator/.test(type));
    const kept = new Set(
      words.filter(({ value }, at) => value !== ',' || !/^[}\]]$/.test(words[at + 1]?.value ?? '')),
    );
    const plain = tokens.map((token) =>
      kept.has(token) ? token.value : token.value.replace(/./g, ' '),
    );
    return kept.size > 0 ? JSON.parse(plain.join('')) : {};
  }
}
