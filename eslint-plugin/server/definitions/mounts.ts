import { graphqlNameOf, ownSettingsOf } from '../../graphql-ruby/settings.js';
import { argumentsOf, nameOf } from '../../ruby/syntax.js';
import type { FileContext, Name } from '../../syntax/types.js';
import { classesWith } from '../code.js';

/** A field that mounts a mutation, with the `graphql_name` that the mutation's class declares. */
export interface Mount {
  readonly field: Name;
  readonly graphqlName: string;
}

/** Deprecated fields are left out, since one may be the old name of a mutation. */
export function mountsIn(context: FileContext): Mount[] {
  return classesWith(context, /\bmutation: /).flatMap(({ tree, body, indexed }) =>
    body.calls.flatMap((call) => {
      const { positional, pairs } = argumentsOf(call);
      if (
        !indexed ||
        !pairs.has('mutation') ||
        pairs.has('deprecated') ||
        pairs.has('deprecation_reason')
      )
        return [];
      const field = nameOf(tree, positional[0]);
      const mutation = indexed.membersAt(call)[0]?.resolver;
      const graphqlName =
        mutation &&
        ownSettingsOf(mutation).has('graphql_name') &&
        graphqlNameOf(indexed.interpreter, mutation);
      return field && graphqlName ? { field, graphqlName } : [];
    }),
  );
}
