import type { ClientPackage } from '../../client/libraries/packages.js';
import type { ErrorConvention } from '../../project/error-convention/index.js';

// This is the output of `--format json`, so keys may be added and none may go. Paths are relative
// to the working directory.

export interface Diagnosis {
  readonly root: string;
  readonly eslintConfig: string | null;
  /** Other tools' configs that were read. */
  readonly configs: readonly { file: string; tool: string; problem?: string }[];
  readonly apis: readonly Api[];
  /** The GraphQL clients that a package.json names, and whether the rules know their calls. */
  readonly clients: readonly ClientPackage[];
  readonly aliases: readonly { pattern: string; targets: readonly string[]; file: string }[];
  readonly fragments: { readonly found: number; readonly missing: readonly MissingFragment[] };
  /** The Ruby files that may define the API. */
  readonly rubyFiles: readonly string[];
  /** The graphql-ruby schemas, with how many types each has, and how many of those may have more members. */
  readonly rubySchemas: readonly { name: string; file: string; types: number; openTypes: number }[];
  /** Schemas, configs, operations and Ruby classes that were found and cannot be read. */
  readonly broken: readonly { file: string; line?: number; problem: string }[];
  readonly skipped: readonly { file: string; reason: string }[];
  /** Files with GraphQL in them, on which ESLint runs no Guiderail rule. */
  readonly notLinted: readonly string[];
  /** What would let silent rules see more. */
  readonly advice: readonly string[];
}

/** Files whose operations share a schema and an error convention. */
export interface Api {
  readonly schema: SchemaOrigin | null;
  /** Likelier schemas that could not be read. */
  readonly unusable: readonly (SchemaOrigin & { problem: string })[];
  readonly errors: ErrorConvention;
  readonly files: readonly string[];
}

export interface SchemaOrigin {
  readonly paths: readonly string[];
  readonly foundBy: string;
  readonly namedIn?: string;
}

export interface MissingFragment {
  readonly name: string;
  readonly file: string;
}
