import type { ApiSchema } from '../../api-schema/schema.js';
import type { BrokenFile } from '../../files/broken-file.js';

/** A schema that the linted file may be written against, read only if no likelier one fits. */
export interface SchemaSource {
  /** What led to it, for `guiderail doctor`. */
  readonly foundBy: string;
  /** The config file that names it, if one does. */
  readonly namedIn?: string;
  /** Its files or folder. */
  readonly paths: readonly string[];
  /** Whether only a file's name or content suggests it, so that it may be something else. */
  readonly isGuess?: boolean;
  read(): SchemaOrProblem;
}

/** A schema, or why there is none. A failure is kept like a schema, so that it costs one parse. */
export type SchemaOrProblem =
  | { readonly schema: ApiSchema; readonly problem?: undefined; readonly broken?: undefined }
  | {
      readonly schema?: undefined;
      readonly problem: string;
      readonly broken?: readonly BrokenFile[];
    };
