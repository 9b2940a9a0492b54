import type { TSESLint } from '@typescript-eslint/utils';

/** Start and end offsets in the linted file, in UTF-16 units, the end excluded. */
export type Range = readonly [start: number, end: number];

/** Text to put in place of a range of the linted file. ESLint takes it as a fix. */
export interface Edit {
  readonly range: Range;
  readonly text: string;
}

export type SourceCode = Readonly<TSESLint.SourceCode>;

/** What a model may know of the file being linted: any rule's context will do. */
export interface FileContext {
  readonly cwd: string;
  readonly filename: string;
  readonly physicalFilename: string;
  readonly settings: Readonly<Record<string, unknown>>;
  readonly sourceCode: SourceCode;
}

/** A name as it is written, without quotes or colon. */
export interface Name {
  readonly text: string;
  readonly range: Range;
}

/** What a definition is to a schema. The last three are kinds of Ruby class or module. */
export type TypeKind =
  | 'object'
  | 'interface'
  | 'input'
  | 'enum'
  | 'union'
  | 'scalar'
  | 'directive'
  | 'mutation'
  | 'resolver'
  | 'concern';
