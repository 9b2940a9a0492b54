import type { TSESLint } from '@typescript-eslint/utils';
import type { Range } from '../common/text-file.js';
import type { Project } from '../files/project.js';

export type { Range };

/** Text to put in place of a range of the linted file. ESLint takes it as a fix. */
export interface Edit {
  readonly range: Range;
  readonly text: string;
}

export type SourceCode = Readonly<TSESLint.SourceCode>;

/** A project, with the settings under which it is looked at. */
export interface ProjectContext {
  readonly project: Project;
  readonly cwd: string;
  readonly settings: Readonly<Record<string, unknown>>;
}

/** What a model may know of the file being linted. */
export interface FileContext extends ProjectContext {
  readonly filename: string;
  readonly physicalFilename: string;
  readonly sourceCode: SourceCode;
  /** What `perFile` has worked out in this lint. */
  readonly models: Map<unknown, unknown>;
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
