/** The little that operation rules need to know of the configured schema. */
export interface ApiSchema {
  /** The names of the root types. */
  readonly roots: Readonly<Partial<Record<'query' | 'mutation' | 'subscription', string>>>;
  readonly types: ReadonlyMap<string, ApiType>;
  /** All schemas of the server that defines this one. */
  rivals?(): readonly ApiSchema[];
}

export interface ApiType {
  readonly name: string;
  readonly kind: 'object' | 'abstract' | 'leaf';
  readonly fields: Pick<ReadonlyMap<string, ApiField>, 'get' | 'has' | 'keys' | 'values'>;
  /** The object types in a union, or that implement an interface. */
  readonly members: Set<string>;
  /** Whether it may have more fields than these, so that nothing follows from a missing one. */
  readonly isOpen?: boolean;
}

export interface ApiField {
  readonly name: string;
  /** As SDL writes it: `[String!]!`. */
  readonly type: string;
  readonly isDeprecated: boolean;
  readonly arguments: readonly ApiArgument[];
}

export interface ApiArgument {
  readonly name: string;
  readonly type: string;
  readonly hasDefault: boolean;
}

/** A type that a reader is still filling. */
export interface DraftType extends ApiType {
  readonly fields: Map<string, ApiField>;
}

export function createType(name: string, kind: ApiType['kind']): DraftType {
  return { name, kind, fields: new Map(), members: new Set() };
}

/** A schema with the built-in scalars, which SDL leaves out. */
export function builtInTypes(): Map<string, DraftType> {
  const names = ['String', 'Int', 'Float', 'Boolean', 'ID'];
  return new Map(names.map((name) => [name, createType(name, 'leaf')]));
}

/** The type of a field's value, inside any list. */
export function resultTypeOf(schema: ApiSchema, field: ApiField): ApiType | undefined {
  return schema.types.get(field.type.replace(/[[\]!]/g, ''));
}

/** The object types that a value of `type` can have. */
export function objectTypesOf(schema: ApiSchema, type: ApiType): ApiType[] {
  if (type.members.size === 0) return [type];
  return [...type.members].flatMap((name) => schema.types.get(name) ?? []);
}

export function needsArguments(field: ApiField): boolean {
  return field.arguments.some(({ type, hasDefault }) => type.endsWith('!') && !hasDefault);
}

/** A schema that the linted file may be written against, read only if no likelier one fits. */
export interface SchemaSource {
  /** What led to it, for `guiderail doctor`. */
  readonly foundBy: string;
  /** The config file that names it, if one does. */
  readonly namedIn?: string;
  /** Its files or folder. */
  readonly paths: readonly string[];
  read(): Reading;
}

/** A schema, or why there is none. A failure is kept like a schema, so that it costs one parse. */
export type Reading =
  | { readonly schema: ApiSchema; readonly problem?: undefined }
  | { readonly schema?: undefined; readonly problem: string };
