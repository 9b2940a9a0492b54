import type { RubyTree } from '../../parsers/ruby-syntax.js';
import type { Name, SchemaType, TypeKind } from '../model.js';
import { UNKNOWN_PROSE } from '../prose.js';
import { settingOf, type Body } from '../../ruby/bodies.js';
import { proseOf } from './strings.js';
import { nameOf } from '../../ruby/syntax.js';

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
  const description = proseOf(tree, settingOf(body, 'description'));
  const mayInheritDescription =
    usesEnumMacro(body, kind) || body.classMethods.has('description') || !hasPlainSuperclass(body);
  return {
    kind,
    name: graphqlNameOf(tree, body, kind),
    className: body.name,
    range: body.name?.range ?? tree.rangeOf(body.node.location),
    description: description ?? (mayInheritDescription ? UNKNOWN_PROSE : undefined),
    isPartial: (body.isModule && kind !== 'interface') || isAbstract(body, kind, superclasses),
  };
}

function usesEnumMacro({ calls }: Body, kind: TypeKind): boolean {
  return kind === 'enum' && calls.some(({ name }) => ENUM_MACRO.test(name));
}

function isAbstract(body: Body, kind: TypeKind, superclasses: ReadonlySet<string>): boolean {
  const { name, calls } = body;
  if (settingOf(body, 'graphql_name')) return false;
  if (!name || ABSTRACT.test(name.text) || superclasses.has(name.text)) return true;
  const hasValues = usesEnumMacro(body, kind) || calls.some((call) => call.name === 'value');
  return kind === 'enum' && !hasValues;
}

function graphqlNameOf(tree: RubyTree, body: Body, kind: TypeKind): Name | undefined {
  const declared = settingOf(body, 'graphql_name');
  if (declared) return nameOf(tree, declared);
  const { classMethods } = body;
  if (classMethods.has('graphql_name') || classMethods.has('default_graphql_name'))
    return undefined;
  const mayInherit = kind === 'enum' && (usesEnumMacro(body, kind) || !hasPlainSuperclass(body));
  return mayInherit ? undefined : defaultNameOf(body.name);
}

// graphql-ruby drops the namespace and a closing `Type`.
function defaultNameOf(className: Name | undefined): Name | undefined {
  if (!className) return undefined;
  const text = className.text.replace(/(?<=.)Type$/, '');
  return { text, range: [className.range[0], className.range[0] + text.length] };
}

// A class inherits its superclass's description and `graphql_name`. Base classes have neither.
function hasPlainSuperclass({ superclass, isModule }: Body): boolean {
  return isModule || superclass[0] === 'GraphQL' || ABSTRACT.test(superclass.at(-1) ?? '');
}
