import type { DocumentNode } from 'graphql';
import { print } from 'graphql/language/printer.js';
import { tryParseGraphQL } from '../parsers/graphql-syntax.js';
import type { Range } from '../syntax/types.js';
import { createSource } from './create-source.js';
import type { GraphQLSource, ImportedSource } from './model.js';

// A typed document node is a document's syntax tree, which a code generator wrote out as an object.

const OPENING = String.raw`\{\s*["']?kind["']?\s*:\s*["']Document["']`;
const AT_START = new RegExp(`^${OPENING}`);
const STRING = String.raw`"[^"\\\n]*(?:\\.[^"\\\n]*)*"|'[^'\\\n]*(?:\\.[^'\\\n]*)*'`;
// What a formatter or an older generator writes, and JSON does not allow.
const NOT_JSON = new RegExp(
  String.raw`(${STRING})|\.\.\.([\w$.]+)\.definitions\s*,?|([\w$]+)(\s*:)?|,(?=\s*(?:\.\.\.[\w$.]+[\s,]*)*[\]}])`,
  'g',
);

export function isDocumentNode(code: string): boolean {
  return AT_START.test(code);
}

/** The ranges of a script's typed document nodes. They are skipped over, not read. */
export function findDocumentNodes(script: string): Range[] {
  const ranges: Range[] = [];
  const opening = new RegExp(OPENING, 'g');
  const bracket = new RegExp(`${STRING}|[{}]`, 'g');
  for (let found = opening.exec(script); found; found = opening.exec(script)) {
    bracket.lastIndex = found.index;
    let depth = 0;
    do {
      if (!bracket.test(script)) return ranges;
      const last = script[bracket.lastIndex - 1];
      depth += Number(last === '{') - Number(last === '}');
    } while (depth > 0);
    ranges.push([found.index, bracket.lastIndex]);
    opening.lastIndex = bracket.lastIndex;
  }
  return ranges;
}

/** `lookUp` finds the fragment that the object brings in with `...name.definitions`. */
export function readDocumentNode(
  path: string,
  code: string,
  lookUp: (name: string) => GraphQLSource | ImportedSource | undefined,
): GraphQLSource | undefined {
  const spread: string[] = [];
  const json = code.replace(
    NOT_JSON,
    (_, string?: string, name?: string, word?: string, colon?: string) => {
      if (name) spread.push(name);
      if (string) return asJsonString(string);
      return colon ? `"${word}":` : (word ?? '');
    },
  );
  let text: string;
  try {
    text = print(JSON.parse(json) as DocumentNode);
  } catch {
    // Part of it is computed, or it is no syntax tree.
    return undefined;
  }
  const ast = typeof text === 'string' ? tryParseGraphQL(text) : undefined;
  return ast && createSource(path, text, ast, () => spread.map(lookUp));
}

function asJsonString(literal: string): string {
  if (literal.startsWith('"')) return literal;
  const escapes: Partial<Record<string, string>> = { '"': '\\"', "\\'": "'" };
  return `"${literal.slice(1, -1).replace(/\\.|"/g, (part) => escapes[part] ?? part)}"`;
}
