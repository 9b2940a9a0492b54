import type { ApiSchema } from '../../api-schema/schema.js';

/** A schema that the linted file may be written against, read only if no likelier one fits. */
export interface SchemaSource {
  /** What led to it, for `guiderail doctor`. */
  readonly foundBy: string;
  /** The config file that names it, if one does. */
  readonly namedIn?: string;
  /** Its files or folder. */
  readonly paths: readonly string[];
  read(): SchemaOrProblem;
}

/** A schema, or why there is none. A failure is kept like a schema, so that it costs one parse. */
export type SchemaOrProblem =
  | { readonly schema: ApiSchema; readonly problem?: undefined }
  | { readonly schema?: undefined; readonly problem: string };
