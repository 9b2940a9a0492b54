import type { Edit, Name, Range, TypeKind } from '../syntax/types.js';
import type { Prose } from './prose.js';

export type { Name, TypeKind };

/** What one file defines of a schema, whether it is written in SDL, in graphql-ruby or in a script. */
export interface Schema {
  readonly types: SchemaType[];
  readonly members: Member[];
  readonly mutations: Mutation[];
  readonly payloads: Payload[];
}

interface Definition {
  /** Absent where it is computed. */
  readonly name: Name | undefined;
  /** What to report on: the name, or in Ruby the call's first word if the name is on a later line. */
  readonly range: Range;
  /** Absent only if there surely is none. One that is inherited or computed is unknown prose. */
  readonly description: Prose | undefined;
}

export interface SchemaType extends Definition {
  readonly kind: TypeKind;
  /** Whether this only adds to types: an `extend`, an abstract base class or a concern. */
  readonly isPartial: boolean;
  /** The Ruby class or module. Without a `graphql_name`, `name` comes from it and shares its range. */
  readonly className?: Name;
  /** For a Ruby concern, the names of the types that include it. */
  readonly includedIn?: () => string[];
}

export interface Member extends Definition {
  /** A `macro` is a Ruby helper, such as `markdown_field`, that is given a member's options. */
  readonly kind: 'field' | 'argument' | 'input field' | 'enum value' | 'macro';
  /** The type's name without list, `!`, Ruby namespace or `Type` suffix: `Int`, `Time`, `Issue`. */
  readonly type: string | undefined;
  /** The type in which it is declared. An argument has that of its field. */
  readonly owner?: SchemaType;
  readonly deprecation: Deprecation | undefined;
  /** In Ruby, what GitLab's `Deprecation` class refuses in its options. */
  readonly refusals?: () => Refusal[];
  /** The Ruby method that resolves this field, where the same class defines it. */
  readonly method?: FieldMethod;
}

export interface Deprecation {
  readonly range: Range;
  /** Absent only if there surely is none. A symbol, such as `:renamed`, is unknown prose. */
  readonly reason: Prose | undefined;
  /** Only Ruby's `deprecated:` hash has a place for one. */
  readonly lacksMilestone: boolean;
}

export interface Refusal {
  readonly kind: 'notHash' | 'unknownKey' | 'badMilestone' | 'unknownReason' | 'reasonPeriod';
  readonly range: Range;
  readonly edit?: Edit | undefined;
}

export interface FieldMethod {
  /** The flags that the method gives to `calls`, less one that the field declares with `feature_flag:`. */
  flagsTestedBy(calls: readonly string[]): string[];
}

/** A field of the mutation root, or a Ruby mutation class. */
export interface Mutation {
  readonly name: Name | undefined;
  readonly isDeprecated: boolean;
  /** The class, if it is one that can be mounted and it has no `graphql_name`. */
  readonly unnamedClass?: Name;
  /** What makes the result non-null, and the edit that undoes it. */
  readonly nonNull: { readonly range: Range; readonly undo: Edit | undefined } | undefined;
}

/** What a mutation returns, where all of its fields are known. */
export interface Payload {
  /** A `type` serves mutations alone. A `resource` is an ordinary type, and a `scalar` has no fields. */
  readonly kind: 'type' | 'resource' | 'scalar' | 'hash';
  readonly typeName?: string;
  readonly range: Range;
  /** In camel case. */
  readonly fields: readonly string[];
  /** For a hash: the fields of the payload type, in camel case, and whether those are all. */
  readonly declared?: {
    readonly names: readonly string[];
    isComplete(): boolean;
    /** The key from which a field takes its value. */
    keyOf(name: string): string | undefined;
  };
  /** Whether it is the type of a Ruby mutation, which no hash spells out. */
  readonly isIndirect?: boolean;
  /** Adds an empty list under this key. */
  addEmptyList?(key: string): Edit;
}

export function emptySchema(): Schema {
  return { types: [], members: [], mutations: [], payloads: [] };
}

export function mergeSchemas(first: Schema, second: Schema): Schema {
  return {
    types: [...first.types, ...second.types],
    members: [...first.members, ...second.members],
    mutations: [...first.mutations, ...second.mutations],
    payloads: [...first.payloads, ...second.payloads],
  };
}
