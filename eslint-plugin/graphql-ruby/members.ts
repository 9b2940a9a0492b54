import { groupBy, uniqueBy } from '../common/collections.js';
import { memoize } from '../common/memoize.js';
import { methodAmong, type Method, type RubyModule } from '../ruby/interpreter/values.js';
import type { Member, MemberKind } from './member.js';

/** What the class itself declares, through helpers and concerns too, in order. */
export const ownMembersOf = memoize<RubyModule, Member[], []>(() => []);

/** Its members of one kind, inherited ones included. Of two with one name, the nearer counts. */
export function membersOf(module: RubyModule, kind: MemberKind): Member[] {
  const all = module.ancestors.flatMap((ancestor) => ownMembersOf(ancestor).toReversed());
  return withSimilarNames(all.filter((member) => member.kind === kind)).flatMap((group) =>
    group.length > 1 ? uniqueBy(group, ({ name }) => name) : group,
  );
}

/** Groups the members that may share a name. That spares following the field class for the others. */
export function withSimilarNames(members: readonly Member[]): Member[][] {
  return [...groupBy(members, ({ looseName }) => looseName).values()];
}

export const ownInterfacesOf = memoize<RubyModule, Set<RubyModule>, []>(() => new Set());

export function interfacesOf(module: RubyModule): RubyModule[] {
  return [...new Set(module.ancestors.flatMap((ancestor) => [...ownInterfacesOf(ancestor)]))];
}

/** The method that an instance of the class answers with. */
export function instanceMethodOf(module: RubyModule, name: string): Method | undefined {
  return methodAmong(module.ancestors, name);
}

/** The public methods that every instance of a type has, from Ruby and from graphql-ruby. */
export const BUILT_IN_METHODS: ReadonlySet<string> = new Set(
  `context object dataloader raw_value class clone display dup extend freeze hash inspect itself method
  methods object_id public_send send singleton_class tap then to_enum to_s`.split(/\s+/),
);
