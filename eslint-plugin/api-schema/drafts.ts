// What a reader of SDL, introspection JSON or Ruby hands over. Any part may be a getter, and is read
// only when graphql-js or a rule asks for it.

export type Operation = 'query' | 'mutation' | 'subscription';

/** Where something is defined. */
export interface Place {
  readonly path: string;
  /** Absent in JSON and in scripts. */
  readonly line?: number;
}

/** A field, an argument, an input field or an enum value. */
export interface MemberDraft {
  readonly name: string;
  /** As SDL writes it: `[String!]!`. Absent for an enum value. */
  readonly type?: string;
  /** The type inside any list, where the reader knows it better than by its name. */
  readonly namedType?: TypeDraft;
  readonly arguments?: readonly MemberDraft[];
  /** As SDL writes it. Empty for a default that could not be read. */
  readonly defaultValue?: string;
  readonly deprecationReason?: string;
  locate?(): Place | undefined;
}

export interface TypeDraft {
  readonly name: string;
  /** An `unknown` type is one that is referred to, and defined nowhere that could be read. */
  readonly kind: 'object' | 'interface' | 'union' | 'enum' | 'input' | 'scalar' | 'unknown';
  readonly members: { get(name: string): MemberDraft | undefined; values(): Iterable<MemberDraft> };
  /** The interfaces that it implements, or the members of a union. */
  readonly related: Iterable<TypeDraft>;
  readonly isOpen?: boolean;
  locate?(): Place | undefined;
}

export interface DirectiveDraft extends MemberDraft {
  readonly locations: readonly string[];
  readonly isRepeatable: boolean;
}

/** `isComposite` says that only objects, interfaces and unions matter, which are cheaper to find. */
export interface SchemaDraft {
  root(operation: Operation): TypeDraft | undefined;
  find(name: string, isComposite: boolean): TypeDraft | undefined;
  all(isComposite: boolean): Iterable<TypeDraft>;
  readonly directives: readonly DirectiveDraft[];
  /** All schemas of the server that defines this one. */
  serverSchemas?(): readonly SchemaDraft[];
}

export const nameInType = (type: string): string => type.replace(/[[\]!]/g, '');

export function unknownType(name: string): TypeDraft {
  return { name, kind: 'unknown', members: new Map(), related: [], isOpen: true };
}

/** GraphQL keeps these words for its literals, so no enum value may have them. */
export const isLiteralWord = (name = ''): boolean => /^(?:true|false|null)$/.test(name);
