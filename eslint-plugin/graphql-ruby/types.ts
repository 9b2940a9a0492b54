import {
  force,
  RubyHash,
  RubyModule,
  RubyObject,
  truthOf,
  UNKNOWN,
  type Interpreter,
  type Native,
  type Value,
} from '../ruby/interpreter/values.js';
import { kindOfClass, type ClassKind } from './kinds.js';
import { graphqlNameOf } from './settings.js';

/** The scalar that stands for a type that could not be read. */
export const UNKNOWN_TYPE = 'Unknown';

/** The type of a field or argument. */
export interface TypeReference {
  /** As SDL writes it: `[Issue!]!`. */
  readonly text: string;
  readonly name: string;
  /** A class that is meant as the type, and that could not be read. */
  readonly unread?: RubyModule;
  /** Absent for a built-in scalar, and for an unknown type. */
  readonly module?: RubyModule;
}

const BUILT_IN =
  /^(?:GraphQL::(?:Types::)?)?(?:(String|STRING_TYPE)|(Int|Integer|INT_TYPE)|(Float|FLOAT_TYPE)|(Boolean|BOOLEAN_TYPE)|(ID|ID_TYPE))$/;
const BUILT_IN_NAMES = ['String', 'Int', 'Float', 'Boolean', 'ID'];
const TYPE_KINDS = new Set<ClassKind | undefined>([
  'object',
  'interface',
  'input',
  'enum',
  'union',
  'scalar',
]);
const MAX_LIST_DEPTH = 10;
const NOT_READ: TypeReference = { text: UNKNOWN_TYPE, name: UNKNOWN_TYPE };

/** What `to_non_null_type` and a resolver's `type` give. */
export class WrappedType extends RubyObject {
  constructor(
    readonly inner: Value,
    readonly isNullable: boolean,
  ) {
    super(undefined, (name) => TYPE_METHODS.get(name) ?? (() => UNKNOWN));
  }
}

export const TYPE_METHODS = new Map<string, Native>([
  ['to_non_null_type', ({ self }) => new WrappedType(self, false)],
  [
    'to_list_type',
    ({ self }) =>
      new WrappedType([new WrappedType(self, true), new RubyHash([['null', true]])], true),
  ],
  [
    'unwrap',
    ({ self }, interpreter) => {
      const { module, name } = typeOf(interpreter, self, true);
      return module ?? (name === UNKNOWN_TYPE ? UNKNOWN : name);
    },
  ],
]);

/** Reads a type in any of the forms that graphql-ruby takes. */
export function typeOf(
  interpreter: Interpreter,
  given: Value | undefined,
  isNullable: boolean,
  depth = 0,
): TypeReference {
  const inner = (value: Value | undefined, nullable: boolean): TypeReference =>
    depth < MAX_LIST_DEPTH ? typeOf(interpreter, value, nullable, depth + 1) : NOT_READ;
  const listOf = (item: TypeReference): TypeReference => ({ ...item, text: `[${item.text}]` });

  const read = (value: Value): TypeReference => {
    if (value instanceof RubyModule) return named(interpreter, value);
    if (value instanceof WrappedType) return inner(value.inner, value.isNullable);
    if (Array.isArray(value)) {
      const [item, options] = value;
      return listOf(
        inner(item, options instanceof RubyHash && truthOf(options.get('null')) !== false),
      );
    }
    if (typeof value === 'string') {
      if (value.endsWith('!')) return inner(value.slice(0, -1), false);
      return inner(
        /^\[.*\]$/.test(value) ? [value.slice(1, -1)] : interpreter.constant(value),
        true,
      );
    }
    // A lambda, with which a type is named before it is loaded.
    return value && typeof value === 'object' && 'node' in value
      ? inner(
          interpreter.apart(() => interpreter.yieldTo(value, [])),
          true,
        )
      : NOT_READ;
  };
  const type = read(force(given));
  return isNullable || type.text.endsWith('!') ? type : { ...type, text: `${type.text}!` };
}

function named(interpreter: Interpreter, module: RubyModule): TypeReference {
  const index = BUILT_IN.exec(module.name ?? '')?.findLastIndex(Boolean);
  const builtIn = index && BUILT_IN_NAMES[index - 1];
  if (builtIn) return { text: builtIn, name: builtIn };
  const name =
    TYPE_KINDS.has(kindOfClass(interpreter.load(module))) && graphqlNameOf(interpreter, module);
  if (!name) return { ...NOT_READ, unread: module };
  return { text: name, name, module: BUILT_IN_NAMES.includes(name) ? undefined : module };
}
