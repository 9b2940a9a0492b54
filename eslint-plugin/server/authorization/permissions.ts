import { readDefinition } from '../../graphql-ruby/member-calls.js';
import { is } from '../../parsers/ruby-nodes.js';
import { argumentsOf, constantPathOf, literalOf, nameOf } from '../../ruby/syntax.js';
import type { FileContext, Name } from '../../syntax/types.js';
import { callsUnder, classesWith, type Method } from '../code.js';

/** A Boolean field of a type that is named like `PhrasePermissionsType`. */
export interface PermissionField {
  readonly name: Name;
  readonly isNullable: boolean;
  /** The ability that its method checks, if there is exactly one. */
  readonly ability: string | undefined;
}

export function permissionFieldsIn(context: FileContext): PermissionField[] {
  return classesWith(context, /Permissions/)
    .filter(
      ({ kind, body }) => kind === 'object' && /Permissions(?:Type)?$/.test(body.name?.text ?? ''),
    )
    .flatMap(({ tree, body, indexed }) =>
      body.calls
        .filter(({ name }) => name === 'field')
        .flatMap((call) => {
          const { positional, option, isOpen } = readDefinition(call, body.withOptions.has(call));
          const name = nameOf(tree, positional[0]);
          if (!name || constantPathOf(positional[1]).at(-1) !== 'Boolean') return [];
          // A field class of the project may change the default.
          const [member] = indexed?.membersAt(call) ?? [];
          const isDefault = !option('null') && !isOpen && member?.option('null') !== false;
          const method = body.methods.get(name.text);
          return {
            name,
            isNullable: isDefault || is(option('null'), 'TrueNode'),
            ability: method && abilityOf(method),
          };
        }),
    );
}

// CanCan's `can?(:update, phrase)` has only the action, and so names no ability.
function abilityOf(method: Method): string | undefined {
  const checks = callsUnder(method).filter(({ name }) => name === 'allowed?' || name === 'can?');
  const abilities = checks
    .flatMap((call) => argumentsOf(call).positional)
    .filter((node) => is(node, 'SymbolNode'))
    .map(literalOf);
  return checks.length === 1 && abilities.length === 1 && abilities[0]?.includes('_')
    ? abilities[0]
    : undefined;
}
