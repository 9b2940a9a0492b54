import type {
  FieldDefinitionNode,
  ObjectTypeDefinitionNode,
  ObjectTypeExtensionNode,
} from 'graphql';
import { memoize } from '../../common/memoize.js';
import { camelize } from '../../common/names.js';
import { spanOf, type GraphQLDocument } from '../../documents/model.js';
import type { Mutation, Payload, Schema } from '../model.js';
import { wordsOf } from '../names.js';
import { ACTIONS } from '../verbs.js';
import { hasDirective } from './federation.js';
import { deprecationOf, namedTypeOf } from './members.js';
import { nameOf } from './strings.js';

interface Placed<Node> {
  readonly document: GraphQLDocument;
  readonly node: Node;
}

/** An object type, with what every `extend` of it in the file adds. */
interface ObjectType {
  definition?: Placed<ObjectTypeDefinitionNode | ObjectTypeExtensionNode>;
  readonly fields: Placed<FieldDefinitionNode>[];
}

export function readMutations(
  documents: readonly GraphQLDocument[],
): Pick<Schema, 'mutations' | 'payloads'> {
  const types = objectTypesIn(documents);
  const root = types.get(rootNameIn(documents) ?? '');
  return {
    mutations: root?.fields.map(readMutation) ?? [],
    payloads: [
      ...readPayloads(types, root, unionMembersIn(documents)),
      ...readScalarResults(documents, root),
    ],
  };
}

function objectTypesIn(documents: readonly GraphQLDocument[]): Map<string, ObjectType> {
  const types = new Map<string, ObjectType>();
  for (const document of documents) {
    for (const node of document.ast.definitions) {
      if (node.kind !== 'ObjectTypeDefinition' && node.kind !== 'ObjectTypeExtension') continue;
      const type = types.get(node.name.value) ?? { fields: [] };
      types.set(node.name.value, type);
      if (node.kind === 'ObjectTypeDefinition') type.definition = { document, node };
      for (const field of node.fields ?? []) type.fields.push({ document, node: field });
    }
  }
  return types;
}

function unionMembersIn(documents: readonly GraphQLDocument[]): Set<string> {
  const members = documents
    .flatMap(({ ast }) => ast.definitions)
    .flatMap((node) => ('types' in node ? (node.types ?? []) : []));
  return new Set(members.map(({ name }) => name.value));
}

// A `schema` definition overrules the default name, even by naming no mutation root.
function rootNameIn(documents: readonly GraphQLDocument[]): string | undefined {
  let name: string | undefined = 'Mutation';
  for (const node of documents.flatMap(({ ast }) => ast.definitions)) {
    if (node.kind !== 'SchemaDefinition' && node.kind !== 'SchemaExtension') continue;
    const root = node.operationTypes?.find(({ operation }) => operation === 'mutation');
    if (root) return root.type.name.value;
    if (node.kind === 'SchemaDefinition') name = undefined;
  }
  return name;
}

function readMutation({ document, node }: Placed<FieldDefinitionNode>): Mutation {
  const [start, end] = spanOf(node.type);
  return {
    name: nameOf(document, node.name),
    isDeprecated: !!deprecationOf(document, node),
    nonNull:
      node.type.kind === 'NonNullType'
        ? { range: document.rangeOf(start, end), undo: document.edit(end - 1, end, '') }
        : undefined,
  };
}

function readPayloads(
  types: Map<string, ObjectType>,
  root: ObjectType | undefined,
  unionMembers: ReadonlySet<string>,
): Payload[] {
  const returnedByOthers = new Set<string>();
  for (const type of types.values()) {
    if (type !== root) type.fields.forEach(({ node }) => returnedByOthers.add(returnTypeOf(node)));
  }

  const payloads: Payload[] = [];
  const returnedByRoot = new Set<string>();
  for (const { document, node } of root?.fields ?? []) {
    const typeName = returnTypeOf(node);
    const type = types.get(typeName);
    if (!type || isNamespace(node, type)) continue;
    if (
      typeName.endsWith('Payload') ||
      (!returnedByOthers.has(typeName) && !isEntity(type, node))
    ) {
      returnedByRoot.add(typeName);
      continue;
    }
    const fields = fieldNamesOf(type);
    const range = document.rangeOf(...spanOf(namedTypeOf(node.type)));
    if (fields) payloads.push({ kind: 'resource', typeName, range, fields });
  }

  for (const [typeName, type] of types) {
    // In a result union, the other members stand for the failures.
    const isPayload =
      returnedByRoot.has(typeName) ||
      (!returnedByOthers.has(typeName) &&
        !unionMembers.has(typeName) &&
        isNamedAsPayload(typeName));
    const fields = isPayload && fieldNamesOf(type);
    if (!fields || !type.definition) continue;
    const { document, node } = type.definition;
    payloads.push({
      kind: 'type',
      typeName,
      range: document.rangeOf(...spanOf(node.name)),
      fields,
    });
  }
  return payloads;
}

function readScalarResults(
  documents: readonly GraphQLDocument[],
  root: ObjectType | undefined,
): Payload[] {
  const scalars = new Set(['Boolean', 'String', 'ID', 'Int', 'Float']);
  for (const node of documents.flatMap(({ ast }) => ast.definitions)) {
    if (node.kind === 'ScalarTypeDefinition' || node.kind === 'EnumTypeDefinition')
      scalars.add(node.name.value);
  }
  // A field such as `_empty` only keeps a root that other files extend from being empty.
  return (root?.fields ?? [])
    .filter(({ node }) => scalars.has(returnTypeOf(node)) && !node.name.value.startsWith('_'))
    .map(({ document, node }) => ({
      kind: 'scalar',
      typeName: returnTypeOf(node),
      range: document.rangeOf(...spanOf(namedTypeOf(node.type))),
      fields: [],
    }));
}

function returnTypeOf(field: FieldDefinitionNode): string {
  return namedTypeOf(field.type).name.value;
}

// Other files may use the type too, so it is a payload only if its name says so.
function isEntity({ definition }: ObjectType, mutation: FieldDefinitionNode): boolean {
  if (!definition) return false;
  const { node } = definition;
  const isNode = node.interfaces?.some(({ name }) => name.value === 'Node');
  if (isNode || hasDirective(node, 'key')) return true;
  const typeName = node.name.value;
  const isNamedAfterMutation =
    wordsOf({ text: typeName, range: [0, 0] }).length > 1 &&
    typeName.toLowerCase().startsWith(mutation.name.value.toLowerCase());
  return (
    !isNamedAfterMutation && !/(?:Result|Response|Output|Return|Reply)(?:Type)?$/.test(typeName)
  );
}

// `issues: IssueMutations` only groups mutations.
function isNamespace(field: FieldDefinitionNode, type: ObjectType): boolean {
  if (/Mutations?$/.test(returnTypeOf(field))) return true;
  return !field.arguments?.length && type.fields.every(({ node }) => node.arguments?.length);
}

// The mutation root is often in another file. `JwtPayload` and `IssueUpdatedPayload` do not match.
function isNamedAsPayload(text: string): boolean {
  if (!text.endsWith('Payload')) return false;
  return wordsOf({ text, range: [0, 0] }).some((word) => ACTIONS.has(word.text));
}

/** Nothing, if the type is defined elsewhere or a `${}` names one of its fields. */
const fieldNamesOf = memoize(({ definition, fields }: ObjectType): string[] | undefined => {
  const isKnown = definition && fields.every(({ document, node }) => nameOf(document, node.name));
  return isKnown ? fields.map(({ node }) => camelize(node.name.value)) : undefined;
});
