import { groupBy, once } from '../common/collections.js';
import {
  unknownType,
  type DirectiveDraft,
  type MemberDraft,
  type Operation,
  type SchemaDraft,
  type TypeDraft,
} from './drafts.js';

/** One definition or extension of a type. */
export interface TypePart extends Pick<TypeDraft, 'name' | 'kind' | 'locate'> {
  readonly members: readonly MemberDraft[];
  readonly related: readonly string[];
  readonly isExtension?: boolean;
}

/** What one file, or one template of a script, adds to a schema. */
export interface SchemaPart {
  readonly roots: Partial<Record<Operation, string>>;
  /** Whether it says which roots there are, as `schema { }` does. */
  readonly listsRoots: boolean;
  readonly types: readonly TypePart[];
  readonly directives: readonly DirectiveDraft[];
}

/**
 * Puts definitions and extensions together, in any order. Unlike graphql-js's `buildSchema`, it accepts
 * a type that is defined twice, and the undeclared directives and types of a federated or partial schema.
 */
export function mergeParts(parts: readonly SchemaPart[]): SchemaDraft {
  // Tools that merge SDL add a `Mutation` that `schema` leaves out. A `Subscription` is then a record.
  const roots: SchemaPart['roots'] = { query: 'Query', mutation: 'Mutation' };
  if (!parts.some(({ listsRoots }) => listsRoots)) roots.subscription = 'Subscription';
  for (const part of parts) Object.assign(roots, part.roots);

  const all = parts.flatMap(({ types }) => types);
  const types = new Map<string, TypeDraft>();
  for (const [name, group] of groupBy(all, ({ name }) => name)) {
    const { kind, locate } =
      group.find(({ isExtension }) => !isExtension) ?? (group[0] as TypePart);
    const members = once(
      () => new Map(group.flatMap((part) => part.members).map((each) => [each.name, each])),
    );
    types.set(name, {
      name,
      kind,
      locate,
      get members() {
        return members();
      },
      get related() {
        return new Set(
          group.flatMap((part) => part.related).flatMap((each) => types.get(each) ?? []),
        );
      },
    });
  }
  for (const name of all.flatMap(({ kind, related }) => (kind === 'union' ? [] : related))) {
    if (!types.has(name)) types.set(name, { ...unknownType(name), kind: 'interface' });
  }
  return {
    root: (operation) => types.get(roots[operation] ?? ''),
    find: (name) => types.get(name),
    all: () => types.values(),
    directives: parts.flatMap(({ directives }) => directives),
  };
}
