import { variableOf } from '../../flow/scope/variables.js';
import { methodOf, unwrap, type Call, type Node } from '../../syntax/estree.js';
import type { FileContext } from '../../syntax/types.js';
import type { Member, Name, SchemaType } from '../model.js';
import { isMutationRoot } from '../names.js';
import { addMember, keyed, typeNameOf, type ScriptSchema } from './definitions.js';
import { entriesOf, isLiteral, optionsOf, type Options } from './options.js';

export interface Parent {
  readonly owner: SchemaType;
  /** Prisma's plugin can copy descriptions from the database's schema. */
  readonly isPrisma: boolean;
}

// These take the name of a property or a relation before their options.
const EXPOSES = /^(?:expose|relat(?:ion|ed)|variant)/;
const SCALAR_METHOD = /^(?:expose)?(string|int|float|boolean|id)(?:List)?$/i;

/** Reads a map such as `(t) => ({ key: t.exposeString('key') })`. */
export function readFields(
  reading: ScriptSchema,
  parent: Parent,
  map: Node | undefined,
  kind: Member['kind'] = 'field',
): void {
  for (const entry of entriesOf(reading.context, map)) {
    readField(reading, parent, kind, keyed(reading.context, entry), unwrap(entry.value));
  }
}

export function readField(
  reading: ScriptSchema,
  parent: Parent,
  kind: Member['kind'],
  key: { readonly node: Node; readonly name: Name | undefined },
  value: Node,
): void {
  const { owner, isPrisma } = parent;
  const call = isFieldBuilderCall(reading.context, value) ? value : undefined;
  const method = (call && methodOf(call)) ?? '';
  const exposes = EXPOSES.test(method);
  // What another function builds may have any options.
  const options = call
    ? optionsOf(call.arguments[exposes ? 1 : 0])
    : { ...optionsOf(undefined), isOpen: true };
  const type = method.endsWith('onnection')
    ? undefined
    : (scalarOf(method) ?? typeNameOf(options.get('type')));
  const member = addMember(reading, kind, {
    ...key,
    options,
    owner,
    type,
    mayInherit: isPrisma && exposes,
  });
  if (member?.kind !== 'field') return;
  readFields(reading, parent, options.get('args'), 'argument');
  if (method.endsWith('WithInput'))
    readFields(reading, parent, options.get('input'), 'input field');
  // A connection's further arguments are the options of the connection type and of its edge type.
  for (const config of method.endsWith('onnection')
    ? (call?.arguments.slice(exposes ? 2 : 1) ?? [])
    : []) {
    const generated = { ...owner, name: undefined };
    readFields(reading, { owner: generated, isPrisma }, optionsOf(config).get('fields'));
  }
  if (isMutationRoot(owner)) addMutation(reading, member, options);
}

/** The default for `nullable` is the builder's, in another file. */
export function addMutation(
  { schema }: ScriptSchema,
  { name, deprecation }: Member,
  options: Options,
): void {
  const nullable = options.get('nullable');
  const range = isLiteral(nullable, false) ? nullable?.range : undefined;
  const nonNull = range && { range, undo: { range, text: 'true' } };
  schema.mutations.push({ name, isDeprecated: !!deprecation, nonNull });
}

// `t.field()`, `t.arg.int()` or `t.withAuth().field()`, where `t` is a parameter.
function isFieldBuilderCall(context: FileContext, node: Node): node is Call {
  if (node.type !== 'CallExpression' || node.callee.type !== 'MemberExpression') return false;
  let start: Node = node;
  while (start.type === 'CallExpression' || start.type === 'MemberExpression') {
    start = start.type === 'CallExpression' ? start.callee : start.object;
  }
  return variableOf(context, start)?.defs[0]?.type === 'Parameter';
}

function scalarOf(method: string): string | undefined {
  const word = SCALAR_METHOD.exec(method)?.[1]?.toLowerCase();
  return word === 'id' ? 'ID' : word?.replace(/^./, (letter) => letter.toUpperCase());
}
