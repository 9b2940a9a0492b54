import { importOf } from '../../flow/scope/variables.js';
import { nameOf as lastNameOf, type Node } from '../../syntax/estree.js';
import { nodesOfType } from '../../syntax/nodes.js';
import type { Member, Mutation, SchemaType, TypeKind } from '../model.js';
import { isMutationRoot } from '../names.js';
import { addMember, addType, keyed, typeNameOf, type ScriptSchema } from './definitions.js';
import { definitionOf, entriesOf, optionsOf } from './options.js';
import { quotedNameOf } from './strings.js';

const KINDS = new Map<string, TypeKind>([
  ['GraphQLObjectType', 'object'],
  ['GraphQLInterfaceType', 'interface'],
  ['GraphQLInputObjectType', 'input'],
  ['GraphQLEnumType', 'enum'],
  ['GraphQLUnionType', 'union'],
  ['GraphQLScalarType', 'scalar'],
  ['GraphQLDirective', 'directive'],
]);

/** Reads `new GraphQLObjectType({ ... })` and its like. */
export function readGraphQLJs(reading: ScriptSchema): void {
  const { context } = reading;
  for (const {
    callee,
    arguments: [config],
  } of nodesOfType(context, 'NewExpression')) {
    const imported = importOf(context, callee);
    const kind = KINDS.get(imported?.name ?? '');
    if (!kind || !config || !/(?:^|:)graphql(?:$|[/@])/.test(imported?.source ?? '')) continue;
    const options = optionsOf(definitionOf(context, config));
    const name = quotedNameOf(context, options.get('name'));
    const owner = addType(reading, kind, { node: callee, name, options });
    readMembers(reading, owner, options.get('fields'), kind === 'input' ? 'input field' : 'field');
    readMembers(reading, owner, options.get('values'), 'enum value');
    readMembers(reading, owner, options.get('args'), 'argument');
  }
}

function readMembers(
  reading: ScriptSchema,
  owner: SchemaType,
  map: Node | undefined,
  kind: Member['kind'],
): void {
  const { context, schema, seen } = reading;
  for (const entry of entriesOf(context, map)) {
    const config = definitionOf(context, entry.value);
    const options = optionsOf(seen.has(config) ? entry.value : config);
    if (config.type === 'ObjectExpression') seen.add(config);
    const type = options.get('type');
    const member = addMember(reading, kind, {
      ...keyed(context, entry),
      options,
      owner,
      type: typeNameOf(type),
    });
    if (member?.kind !== 'field') continue;
    readMembers(reading, owner, options.get('args'), 'argument');
    if (!isMutationRoot(owner)) continue;
    const nonNull = nonNullOf(reading, type);
    schema.mutations.push({ name: member.name, isDeprecated: !!member.deprecation, nonNull });
  }
}

function nonNullOf({ context }: ScriptSchema, type: Node | undefined): Mutation['nonNull'] {
  if (type?.type !== 'NewExpression' && type?.type !== 'CallExpression') return undefined;
  const [inner] = type.arguments;
  if (!inner || lastNameOf(type.callee) !== 'GraphQLNonNull') return undefined;
  const { range } = type;
  return { range, undo: { range, text: context.sourceCode.getText(inner) } };
}
