import type { RubyModule } from '../ruby/interpreter/values.js';

/** The class or module of graphql-ruby from which each kind descends. */
export const BASES = {
  schema: 'GraphQL::Schema',
  object: 'GraphQL::Schema::Object',
  interface: 'GraphQL::Schema::Interface',
  input: 'GraphQL::Schema::InputObject',
  enum: 'GraphQL::Schema::Enum',
  union: 'GraphQL::Schema::Union',
  scalar: 'GraphQL::Schema::Scalar',
  directive: 'GraphQL::Schema::Directive',
  resolver: 'GraphQL::Schema::Resolver',
  mutation: 'GraphQL::Schema::Mutation',
  subscription: 'GraphQL::Schema::Subscription',
  field: 'GraphQL::Schema::Field',
  argument: 'GraphQL::Schema::Argument',
} as const;

export type ClassKind = keyof typeof BASES;

const KINDS = new Map<string | undefined, ClassKind>(
  Object.entries(BASES).map(([kind, name]) => [name, kind as ClassKind]),
);

/** What a loaded class or module is to graphql-ruby, if anything. */
export function kindOfClass(module: RubyModule): ClassKind | undefined {
  if (!module.isClass) {
    return module.chain.some(({ name }) => name === BASES.interface) ? 'interface' : undefined;
  }
  for (let each: RubyModule | undefined = module; each; each = each.superclass) {
    const kind = KINDS.get(each.name);
    if (kind) return kind;
  }
  return undefined;
}

export function isResolverKind(kind: ClassKind | undefined): boolean {
  return kind === 'resolver' || hasPayload(kind);
}

export function hasPayload(kind: ClassKind | undefined): boolean {
  return kind === 'mutation' || kind === 'subscription';
}

export function descendsFrom(module: RubyModule, name: string): boolean {
  return module.ancestors.some((ancestor) => ancestor.name === name);
}

/** Whether a superclass could not be read, so that the class's kind is a guess. */
export function hasUnknownSuperclass(module: RubyModule): boolean {
  return module.lineage.some(({ gaps }) => gaps.some((gap) => gap.kind === 'superclass'));
}
