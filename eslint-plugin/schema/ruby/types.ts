import { kindOfClass } from '../../graphql-ruby/kinds.js';
import { ask, graphqlNameOf as indexedGraphqlNameOf } from '../../graphql-ruby/settings.js';
import type { RubyTree } from '../../parsers/ruby-syntax.js';
import {
  isBaseName,
  isBasePath,
  isFullyRead,
  type IndexedClass,
} from '../../project/ruby-servers/indexed-classes.js';
import { settingOf, type Body } from '../../ruby/bodies.js';
import type { RubyModule } from '../../ruby/interpreter/values.js';
import { nameOf } from '../../ruby/syntax.js';
import type { Name, SchemaType, TypeKind } from '../model.js';
import { UNKNOWN_PROSE } from '../prose.js';
import { proseOf } from './strings.js';

// Calls such as `declarative_enum` and `include` may name or describe the type.
const ENUM_MACRO = /enum|^(?:include|extend)$/;

/** `superclasses` are the names that other classes of the file inherit from. */
export function readType(
  tree: RubyTree,
  body: Body,
  kind: TypeKind,
  superclasses: ReadonlySet<string>,
  indexed: IndexedClass | undefined,
): SchemaType {
  const description = proseOf(tree, settingOf(body, 'description'));
  // Where a superclass is out of sight, its name has to tell what it does.
  const rooted = indexed?.isRooted && kindOfClass(indexed.module) ? indexed : undefined;
  const mayInheritDescription = rooted
    ? ask(rooted.interpreter, rooted.module, 'description') !== null || !isFullyRead(rooted.module)
    : usesEnumMacro(body, kind) ||
      body.classMethods.has('description') ||
      !hasPlainSuperclass(body);
  return {
    kind,
    name:
      rooted && !settingOf(body, 'graphql_name')
        ? indexedNameOf(body, rooted)
        : graphqlNameOf(tree, body, kind),
    className: body.name,
    includedIn: indexed && kind === 'concern' ? () => includersOf(indexed) : undefined,
    range: body.name?.range ?? tree.rangeOf(body.node.location),
    description: description ?? (mayInheritDescription ? UNKNOWN_PROSE : undefined),
    get isPartial() {
      if (body.isModule && kind !== 'interface') return true;
      return isAbstract(body, kind, superclasses) || (!!indexed && isBaseClass(body, indexed));
    },
  };
}

function includersOf({ index, interpreter, module }: IndexedClass): string[] {
  return index
    .descendantsOf(module)
    .flatMap((each) => indexedGraphqlNameOf(interpreter, each) ?? []);
}

// `Types::Base::Object`, or a class that others inherit from.
function isBaseClass(body: Body, { index, module }: IndexedClass): boolean {
  if (settingOf(body, 'graphql_name')) return false;
  return (
    body.namespace.at(-1) === 'Base' || (module.isClass && index.descendantsOf(module).length > 0)
  );
}

function indexedNameOf(
  { name: className }: Body,
  { interpreter, module }: IndexedClass,
): Name | undefined {
  const text = mayBeNamedUnseen(module) ? undefined : indexedGraphqlNameOf(interpreter, module);
  const byDefault = defaultNameOf(className);
  if (!text || !className) return undefined;
  return text === byDefault?.text ? byDefault : { text, range: className.range };
}

function usesEnumMacro({ calls }: Body, kind: TypeKind): boolean {
  return kind === 'enum' && calls.some(({ name }) => ENUM_MACRO.test(name));
}

function isAbstract(body: Body, kind: TypeKind, superclasses: ReadonlySet<string>): boolean {
  const { name, calls } = body;
  if (settingOf(body, 'graphql_name')) return false;
  if (!name || isBaseName(name.text) || superclasses.has(name.text)) return true;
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

// A loop over unknown values names nothing, but an unknown macro of an enum may.
function mayBeNamedUnseen(module: RubyModule): boolean {
  return (
    kindOfClass(module) === 'enum' &&
    module.ancestors.some(({ gaps }) =>
      gaps.some(({ kind }) => kind !== 'member' && kind !== 'edition'),
    )
  );
}

// graphql-ruby drops the namespace and a closing `Type`.
function defaultNameOf(className: Name | undefined): Name | undefined {
  if (!className) return undefined;
  const text = className.text.replace(/(?<=.)Type$/, '');
  return { text, range: [className.range[0], className.range[0] + text.length] };
}

// A class inherits its superclass's description and `graphql_name`. Base classes have neither.
function hasPlainSuperclass({ superclass, isModule }: Body): boolean {
  return isModule || superclass[0] === 'GraphQL' || isBasePath(superclass);
}
