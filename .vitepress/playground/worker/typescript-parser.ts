// typescript-eslint's parser, less the part that reads projects from disk. No rule needs types.
import { analyze } from '@typescript-eslint/scope-manager';
import {
  astConverter,
  type ParseSettings,
} from '@typescript-eslint/typescript-estree/use-at-your-own-risk';
import { visitorKeys } from '@typescript-eslint/visitor-keys';
import type { Linter } from 'eslint';
import ts from 'typescript';

const SETTINGS: Partial<ParseSettings> = {
  comment: true,
  loc: true,
  range: true,
  tokens: [],
  suppressDeprecatedPropertyWarnings: true,
};

function parse(code: string, jsx: boolean): unknown {
  const name = jsx ? 'example.tsx' : 'example.ts';
  const file = ts.createSourceFile(name, code, ts.ScriptTarget.Latest, true);
  const { estree: ast } = astConverter(file, SETTINGS as ParseSettings, false);
  ast.sourceType = 'module';
  return { ast, visitorKeys, scopeManager: analyze(ast, { sourceType: 'module' }) };
}

/** With `jsx`, `<T>value` is an element and not a cast. */
export function createParser(jsx: boolean): Linter.Parser {
  return { parseForESLint: (code: string) => parse(code, jsx) } as Linter.Parser;
}

/** For code whose file name does not say whether it has JSX. A syntax error is the likelier reading's. */
export const tolerantParser = {
  parseForESLint(code: string): unknown {
    const hasTags = /<\/|\/>/.test(code);
    try {
      return parse(code, hasTags);
    } catch (error) {
      try {
        return parse(code, !hasTags);
      } catch {
        throw error;
      }
    }
  },
} as Linter.Parser;
