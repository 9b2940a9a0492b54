import { foldersUnderGraphQL, kindOf } from '../../graphql-ruby/guessed-kinds.js';
import { readDefinition, type Definition } from '../../graphql-ruby/member-calls.js';
import type { RubyTree } from '../../parsers/ruby-syntax.js';
import { lintedRubyOf } from '../../project/ruby-servers/index.js';
import {
  indexedClassAt,
  indexedKindOf,
  type IndexedClass,
} from '../../project/ruby-servers/indexed-classes.js';
import { settingsOf } from '../../project/settings.js';
import { bodiesIn, type Body } from '../../ruby/bodies.js';
import type { Call } from '../../ruby/syntax.js';
import type { FileContext } from '../../syntax/types.js';
import { emptySchema, type Member, type Schema, type SchemaType, type TypeKind } from '../model.js';
import { isMutationRoot } from '../names.js';
import { methodOf } from './field-methods.js';
import { indirectMembersOf, isUndescribed } from './indirect-members.js';
import { hasResolver, readMember } from './members.js';
import { readMutationClass, readMutationField } from './mutations.js';
import { readPayloads } from './payloads.js';
import { readType } from './types.js';

const CALLS_BY_KIND: Record<TypeKind, readonly string[]> = {
  object: ['field'],
  interface: ['field'],
  input: ['argument'],
  enum: ['value'],
  union: [],
  scalar: [],
  directive: ['argument'],
  mutation: ['field', 'argument'],
  resolver: ['field', 'argument'],
  concern: ['field', 'argument', 'value'],
};
// `markdown_field`, `from_rails_enum`, `mount_mutation` and their like.
const MACRO = /_(?:field|argument|value|enum|mutation)s?$|^(?:field|argument)_(?:for|with)/;

export function readRuby(tree: RubyTree, context: FileContext): Schema {
  const schema = emptySchema();
  const bodies = bodiesIn(tree);
  const folders = foldersUnderGraphQL(context.filename);
  const superclasses = new Set(
    bodies.flatMap(({ superclass }) => (superclass.length === 1 ? superclass : [])),
  );
  const kinds = new Map<string, TypeKind | undefined>();
  for (const body of bodies) {
    const indexed = indexedClassAt(lintedRubyOf(context), body.node);
    const guess = kindOf(body, folders, kinds);
    const kind = indexed ? indexedKindOf(indexed, guess) : guess;
    if (body.name && !body.isModule) kinds.set(body.name.text, kind);
    if (!kind) continue;

    const type = readType(tree, body, kind, superclasses, indexed);
    schema.types.push(type);
    const { rubyIndirect } = settingsOf(context);
    readMembers(schema, tree, body, type, indexed, rubyIndirect);
    if (indexed && rubyIndirect) {
      for (const member of indirectMembersOf(tree, body, indexed, type))
        schema.members.push(member);
    }
    if (kind !== 'mutation') continue;
    schema.mutations.push(readMutationClass(tree, body, type, indexed));
    for (const payload of readPayloads(tree, body, type, indexed)) schema.payloads.push(payload);
  }
  return schema;
}

function readMembers(
  schema: Schema,
  tree: RubyTree,
  body: Body,
  type: SchemaType,
  indexed: IndexedClass | undefined,
  asksResolvers: boolean,
): void {
  // The fields of a mutation or resolver are its payload's, which its methods do not resolve.
  const resolvesFields = type.kind !== 'mutation' && type.kind !== 'resolver';
  for (const call of body.calls) {
    const kind = memberKindOf(call, type.kind);
    if (!kind) continue;
    const definition = readDefinition(call, body.withOptions.has(call));
    if (!isComplete(definition)) continue;

    const member = readMember(tree, definition, kind);
    const method =
      kind === 'field' && resolvesFields ? methodOf(definition, body, indexed) : undefined;
    const [mounted] =
      asksResolvers && hasResolver(definition) ? (indexed?.membersAt(call) ?? []) : [];
    const description =
      indexed && mounted && isUndescribed(mounted) ? undefined : member.description;
    schema.members.push({ ...member, description, method, owner: type });
    if (isMutationRoot(type) || definition.pairs.has('mutation')) {
      schema.mutations.push(readMutationField(tree, definition, member));
    }
    for (const inner of definition.calls) {
      if (inner.name !== 'argument' || !inner.arguments_) continue;
      const argument = readMember(tree, readDefinition(inner, false), 'argument');
      schema.members.push({ ...argument, owner: type });
    }
  }
}

function memberKindOf(call: Call, owner: TypeKind): Member['kind'] | undefined {
  if (!call.arguments_) return undefined;
  if (CALLS_BY_KIND[owner].includes(call.name)) {
    if (call.name === 'argument') return owner === 'input' ? 'input field' : 'argument';
    return call.name === 'field' ? 'field' : 'enum value';
  }
  return MACRO.test(call.name) ? 'macro' : undefined;
}

// graphql-ruby refuses a field or argument that has only a name, so such a call is someone else's.
function isComplete({ call, positional, pairs, isOpen }: Definition): boolean {
  if (call.name !== 'field' && call.name !== 'argument') return true;
  return positional.length > 1 || pairs.size > 0 || !!call.block || isOpen;
}
