import type { RubyTree } from '../../parsers/ruby-syntax.js';
import type { Name, SchemaType, TypeKind } from '../model.js';
import { UNKNOWN_PROSE } from '../prose.js';
import { settingOf, type Body } from './bodies.js';
import { proseOf } from './strings.js';
import { nameOf } from './syntax.js';

const ABSTRACT = /(?:Base|Abstract)(?![a-z])|^Application(?:Object|Mutation|Resolver|Enum)/;
// Calls such as `declarative_enum` and `include` may name or describe the type.
const ENUM_MACRO = /enum|^(?:include|extend)$/;

/** `superclasses` are the names that other classes of the file inherit from. */
export function readType(
  tree: RubyTree,
  body: Body,
  kind: TypeKind,
  superclasses: ReadonlySet<string>,
): SchemaType {
  const className = body.name;
  const declared = settingOf(body, 'graphql_name');
  const mayBeSetByMacro = kind === 'enum' && body.calls.some(({ name }) => ENUM_MACRO.test(name));
  const isComputed =
    mayBeSetByMacro ||
    body.classMethods.has('graphql_name') ||
    body.classMethods.has('default_graphql_name');
  const name = declared
    ? nameOf(tree, declared)
    : isComputed
      ? undefined
      : defaultNameOf(className);

  const isEmptyEnum = kind === 'enum' && !body.calls.some((call) => call.name === 'value');
  const isAbstract =
    !className ||
    (isEmptyEnum && !mayBeSetByMacro) ||
    ABSTRACT.test(className.text) ||
    superclasses.has(className.text);
  const mayInherit =
    mayBeSetByMacro || body.classMethods.has('description') || !hasPlainSuperclass(body);
  return {
    kind,
    name,
    className,
    range: className?.range ?? tree.rangeOf(body.node.location),
    description:
      proseOf(tree, settingOf(body, 'description')) ?? (mayInherit ? UNKNOWN_PROSE : undefined),
    isPartial: (body.isModule && kind !== 'interface') || (isAbstract && !declared),
  };
}

// graphql-ruby drops the namespace and a closing `Type`.
function defaultNameOf(className: Name | undefined): Name | undefined {
  if (!className) return undefined;
  const text = className.text.replace(/(?<=.)Type$/, '');
  return { text, range: [className.range[0], className.range[0] + text.length] };
}

// A class inherits its superclass's description. Those of the library and base classes have none.
function hasPlainSuperclass({ superclass, isModule }: Body): boolean {
  return isModule || superclass[0] === 'GraphQL' || ABSTRACT.test(superclass.at(-1) ?? '');
}
