import { importOf } from '../../flow/scope/variables.js';
import {
  methodOf,
  nameOf as lastNameOf,
  receiverOf,
  unwrap,
  type Call,
  type Node,
} from '../../syntax/estree.js';
import { nodesOfType } from '../../syntax/nodes.js';
import type { FileContext } from '../../syntax/types.js';
import type { SchemaType, TypeKind } from '../model.js';
import {
  addEnumKeys,
  addMember,
  addType,
  extensionOf,
  keyed,
  type ScriptSchema,
} from './definitions.js';
import { definitionOf, entriesOf, optionsOf, resultOf, type Options } from './options.js';
import { addMutation, readField, readFields, type Parent } from './pothos-fields.js';
import { isString, nameOf, quotedNameOf } from './strings.js';

// A plugin puts its name before the builder's methods, as in `prismaObject` and `drizzleObjectField`.
const TYPE_METHOD =
  /^(?:(object|interface|input|enum|union|scalar)(?:Type|Ref)|(?:simple|prisma|drizzle|loadable)(Object|Interface|Node|Union)(?:Ref)?|(node)(?:Ref)?)$/;
const ROOT_METHOD = /^(query|mutation|subscription)(Type|Fields?)$/;
const FIELD_METHOD = /^(?:object|interface|(?:prisma|drizzle)(?:Object|Interface))(Fields?)$/;

/** Reads the calls of a Pothos schema builder. */
export function readPothos(reading: ScriptSchema): void {
  const { context } = reading;
  for (const call of nodesOfType(context, 'CallExpression')) {
    const method = methodOf(call) ?? '';
    const receiver = receiverOf(call);
    if (!receiver) continue;
    if (method === 'implement') readImplementation(reading, call, definitionOf(context, receiver));
    else if (isBuilder(context, receiver)) readBuilderCall(reading, call, method);
  }
}

// The builder is nearly always imported from a file of the project, and so its name has to tell.
function isBuilder(context: FileContext, receiver: Node | undefined): boolean {
  if (!receiver) return false;
  const node = definitionOf(context, receiver);
  if (node.type !== 'NewExpression')
    return /^(?:schema|gql|graphql|pothos)?builder$/i.test(lastNameOf(node) ?? '');
  return /@(?:pothos|giraphql)\/core/.test(importOf(context, node.callee)?.source ?? '');
}

function kindOf(method: string): TypeKind | undefined {
  const word = TYPE_METHOD.exec(method)?.slice(1).find(Boolean)?.toLowerCase();
  return word === 'node' ? 'object' : (word as TypeKind | undefined);
}

function readBuilderCall(reading: ScriptSchema, call: Call, method: string): void {
  const { context } = reading;
  const [first, second, third] = call.arguments.map(unwrap);
  if (!first) return;
  const [, root, rootForm] = ROOT_METHOD.exec(method) ?? [];
  const isPrisma = method.startsWith('prisma');
  if (root) {
    const parent = {
      owner: extensionOf(root.charAt(0).toUpperCase() + root.slice(1), call),
      isPrisma,
    };
    if (rootForm === 'Field') readNamedField(reading, parent, first, second);
    else if (rootForm === 'Fields') readFields(reading, parent, first);
    else
      for (const map of [optionsOf(first).get('fields'), second]) readFields(reading, parent, map);
  } else if (FIELD_METHOD.test(method) && second) {
    const parent = { owner: extensionOf(nameOf(context, first)?.text, call), isPrisma };
    if (method.endsWith('Field')) readNamedField(reading, parent, second, third);
    else readFields(reading, parent, second);
  } else if (method === 'relayMutationField') {
    readRelayMutation(reading, call);
  } else if (second?.type === 'ObjectExpression' && !method.endsWith('Ref')) {
    readType(reading, method, first, optionsOf(second), third);
  }
}

// `builder.objectRef('Phrase').implement({ ... })`, where the reference may be a constant.
function readImplementation(reading: ScriptSchema, call: Call, reference: Node): void {
  if (reference.type !== 'CallExpression' || !isBuilder(reading.context, receiverOf(reference)))
    return;
  const [name] = reference.arguments;
  if (name) readType(reading, methodOf(reference) ?? '', name, optionsOf(call.arguments[0]));
}

function readType(
  reading: ScriptSchema,
  method: string,
  subject: Node,
  options: Options,
  moreFields?: Node,
): void {
  const { context } = reading;
  const kind = kindOf(method);
  if (!kind) return;
  const reference = definitionOf(context, subject);
  const nameNode = reference.type === 'CallExpression' ? reference.arguments[0] : reference;
  const name = quotedNameOf(context, options.get('name') ?? options.get('variant') ?? nameNode);
  const isPrisma = method.startsWith('prisma');
  const owner = addType(reading, kind, { node: subject, name, options, mayInherit: isPrisma });
  if (kind === 'enum') readValues(reading, owner, subject, options);
  for (const map of [options.get('fields'), moreFields]) {
    readFields(reading, { owner, isPrisma }, map, kind === 'input' ? 'input field' : 'field');
  }
}

function readValues(
  reading: ScriptSchema,
  owner: SchemaType,
  subject: Node,
  options: Options,
): void {
  const { context } = reading;
  const given = options.get('values');
  const values = given && definitionOf(context, given);
  if (!isString(definitionOf(context, subject)) && options.get('name')) {
    return addEnumKeys(reading, owner, subject, optionsOf(values));
  }
  const common = { owner, type: undefined };
  for (const node of values?.type === 'ArrayExpression' ? values.elements : []) {
    const name = quotedNameOf(context, node ?? undefined);
    if (node && name)
      addMember(reading, 'enum value', { ...common, node, name, options: optionsOf(undefined) });
  }
  for (const entry of entriesOf(context, values)) {
    addMember(reading, 'enum value', {
      ...common,
      ...keyed(context, entry),
      options: optionsOf(entry.value),
    });
  }
}

function readNamedField(
  reading: ScriptSchema,
  parent: Parent,
  node: Node,
  thunk: Node | undefined,
): void {
  const { context } = reading;
  if (!thunk) return;
  const value = resultOf(definitionOf(context, thunk));
  readField(reading, parent, 'field', { node, name: quotedNameOf(context, node) }, value);
}

// Its arguments are the name, and then the options of the input, of the field and of the payload.
function readRelayMutation(reading: ScriptSchema, call: Call): void {
  const { context } = reading;
  const [node, input, field, payload] = call.arguments;
  if (!node || !field) return;
  const name = quotedNameOf(context, node);
  const options = optionsOf(field);
  const owner = extensionOf('Mutation', call);
  const member = addMember(reading, 'field', { node, name, options, owner, type: undefined });
  if (member) addMutation(reading, member, options);

  const generated = (suffix: string): Parent => {
    const typeName = name && name.text.charAt(0).toUpperCase() + name.text.slice(1) + suffix;
    return { owner: extensionOf(typeName, call), isPrisma: false };
  };
  readFields(reading, { owner, isPrisma: false }, options.get('args'), 'argument');
  readFields(reading, generated('Input'), optionsOf(input).get('inputFields'), 'input field');
  readFields(reading, generated('Payload'), optionsOf(payload).get('outputFields'));
}
