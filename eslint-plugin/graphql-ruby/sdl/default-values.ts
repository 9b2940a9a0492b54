import { isLiteralWord } from '../../api-schema/drafts.js';
import {
  force,
  RubyHash,
  UNKNOWN,
  type Interpreter,
  type Value,
} from '../../ruby/interpreter/values.js';
import { typeOfMember } from '../fields.js';
import { kindOfClass } from '../kinds.js';
import { membersOf } from '../members.js';
import { UNKNOWN_TYPE, type TypeReference } from '../types.js';
import { quoted } from './layout.js';

const MAX_DEPTH = 10;

function isSame(first: Value, second: Value): boolean {
  if (!(first instanceof RubyHash && second instanceof RubyHash))
    return first === second && first !== UNKNOWN;
  return (
    first.size === second.size &&
    [...first].every(([key, value]) => value !== UNKNOWN && second.get(key) === value)
  );
}

/** A Ruby value as a GraphQL literal of this type. Nothing, if it is not known or does not fit. */
export function literalOf(
  interpreter: Interpreter,
  given: Value,
  type: TypeReference,
  depth = 0,
): string | undefined {
  const value = force(given);
  const { module, name } = type;
  const kind = module && kindOfClass(module);
  const all = (parts: (string | undefined)[]): string | undefined =>
    parts.includes(undefined) ? undefined : parts.join(', ');
  if (depth > MAX_DEPTH) return undefined;
  if (value === null) return type.text.endsWith('!') ? undefined : 'null';

  if (Array.isArray(value) && type.text.startsWith('[')) {
    const item = { ...type, text: type.text.replace(/^\[|\]!?$/g, '') };
    const items = all(value.map((each) => literalOf(interpreter, each, item, depth + 1)));
    return items === undefined ? items : `[${items}]`;
  }
  if (module && kind === 'enum') {
    const values = membersOf(module, 'value').filter((each) => !isLiteralWord(each.name));
    return (
      values.find((each) => isSame(each.option('value'), value)) ??
      values.find((each) => each.name === value)
    )?.name;
  }
  if (module && kind === 'input') {
    if (!(value instanceof RubyHash) || value.isOpen) return undefined;
    const fields = membersOf(module, 'argument');
    const entries = all(
      Array.from(value, ([key, each]) => {
        const field = fields.find((member) => member.keyword === key || member.name === key);
        const literal = field && literalOf(interpreter, each, typeOfMember(field), depth + 1);
        return literal && `${field?.name}: ${literal}`;
      }),
    );
    return entries === undefined ? entries : `{${entries}}`;
  }
  const expected =
    { Int: 'number', Float: 'number', Boolean: 'boolean', String: 'string' }[name] ?? typeof value;
  if (typeof value !== expected || (name === UNKNOWN_TYPE && !module)) return undefined;
  if (typeof value === 'string') return quoted(value);
  return typeof value === 'boolean' || Number.isFinite(value) ? String(value) : undefined;
}
