import type { TSESTree } from '@typescript-eslint/utils';
import { nameOf as lastNameOf, unwrap, type Node } from '../../syntax/estree.js';
import type { FileContext } from '../../syntax/types.js';
import type { Deprecation, Member, Name, Schema, SchemaType, TypeKind } from '../model.js';
import { UNKNOWN_PROSE, type Prose } from '../prose.js';
import { definitionOf, entriesOf, optionsOf, resultOf, type Options } from './options.js';
import { isNullish, nameOf, proseOf, quotedNameOf } from './strings.js';

// All four libraries spell the options `description` and `deprecationReason` alike.

/** A file, and what has been read of it so far. */
export interface ScriptSchema {
  readonly context: FileContext;
  readonly schema: Schema;
  /** The members that were read, since several types can share one map of fields. */
  readonly seen: Set<Node>;
}

interface Declaration {
  /** What to report on if the name is computed. */
  readonly node: Node;
  readonly name: Name | undefined;
  readonly options: Options;
  /** Whether the library may take the description from somewhere else. */
  readonly mayInherit?: boolean;
}

export function addType(
  { context, schema }: ScriptSchema,
  kind: TypeKind,
  declaration: Declaration,
  isPartial = false,
): SchemaType {
  const type = {
    kind,
    name: declaration.name,
    range: (declaration.name ?? declaration.node).range,
    description: descriptionOf(context, declaration),
    isPartial,
  };
  schema.types.push(type);
  return type;
}

/** Nothing, if the member was read before. */
export function addMember(
  { context, schema, seen }: ScriptSchema,
  kind: Member['kind'],
  declaration: Declaration & Pick<Member, 'owner' | 'type'>,
): Member | undefined {
  const { node, name, options, owner, type } = declaration;
  if (seen.has(node)) return undefined;
  seen.add(node);
  const member = {
    kind,
    name,
    range: (name ?? node).range,
    description: descriptionOf(context, declaration),
    deprecation: deprecationOf(context, options),
    owner,
    type,
  };
  schema.members.push(member);
  return member;
}

/** The part of a declaration that an entry of a map gives. */
export function keyed(
  context: FileContext,
  entry: TSESTree.Property | TSESTree.TSEnumMember,
): Pick<Declaration, 'node' | 'name'> {
  const node = entry.type === 'Property' ? entry.key : entry.id;
  return {
    node,
    name:
      entry.type === 'Property' && entry.computed
        ? quotedNameOf(context, node)
        : nameOf(context, node),
  };
}

/**
 * Reads the keys of a TypeScript enum, or of an object that stands for one, as enum values.
 * `configs` is the map that gives their options.
 */
export function addEnumKeys(
  reading: ScriptSchema,
  owner: SchemaType,
  values: Node,
  configs: Options,
): void {
  const { context } = reading;
  const definition = definitionOf(context, values);
  const keys =
    definition.type === 'TSEnumDeclaration'
      ? // typescript-eslint moved the members to `body` in version 8.
        (definition.body ?? definition).members
      : entriesOf(context, definition);
  // Of an imported enum, only the configured values are known.
  for (const key of keys.length > 0 ? keys : configs.properties.values()) {
    const { node, name } = keyed(context, key);
    const options = optionsOf(configs.get(name?.text ?? ''));
    const mayInherit = configs.isOpen;
    addMember(reading, 'enum value', { node, name, options, mayInherit, owner, type: undefined });
  }
}

const WRAPPER = /^(?:GraphQL)?(?:NonNull|List)$|^listRef$/;

/** The name in `() => [Int]`, `new GraphQLNonNull(GraphQLInt)` or `'Int'`. */
export function typeNameOf(expression: Node | null | undefined): string | undefined {
  const node = expression && resultOf(unwrap(expression));
  if (!node) return undefined;
  if (node.type === 'ArrayExpression') return typeNameOf(node.elements[0]);
  if (node.type === 'Literal') return String(node.value);
  if (node.type === 'NewExpression' || node.type === 'CallExpression') {
    return WRAPPER.test(lastNameOf(node.callee) ?? '') ? typeNameOf(node.arguments[0]) : undefined;
  }
  const name = lastNameOf(node)?.replace(/^GraphQL(?=.)|(?<=.)(?:Type|Scalar|Resolver)$/g, '');
  return name === 'ISODateTime' ? 'DateTime' : name;
}

function descriptionOf(
  context: FileContext,
  { options, mayInherit }: Declaration,
): Prose | undefined {
  const written = proseOf(context, options.get('description'));
  return written ?? (options.isOpen || mayInherit ? UNKNOWN_PROSE : undefined);
}

function deprecationOf(context: FileContext, options: Options): Deprecation | undefined {
  const property = options.properties.get('deprecationReason');
  const reason = options.get('deprecationReason');
  if (!property || !reason || isNullish(reason)) return undefined;
  return { range: property.key.range, reason: proseOf(context, reason), lacksMilestone: false };
}

/** Stands for a type to which a call adds fields. */
export function extensionOf(text: string | undefined, { range }: Node): SchemaType {
  const name = text === undefined ? undefined : { text, range };
  return { kind: 'object', name, range, description: undefined, isPartial: true };
}
