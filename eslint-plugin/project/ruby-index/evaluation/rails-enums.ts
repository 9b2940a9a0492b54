import { is } from '../../../parsers/ruby-nodes.js';
import type { Declaration } from '../sources/source-file.js';
import { argumentsIn } from './calls.js';
import { STRING_METHODS } from './strings.js';
import { force, RubyHash, UNKNOWN, type Machine, type Scope, type Value } from './values.js';

/** What `Issue.states` gives after `enum state: [...]`. The rest of the model is not followed. */
export function railsEnumOf(
  machine: Machine,
  { node }: Declaration,
  scope: Scope,
  plural: string,
): Value {
  const body = is(node, 'ClassNode') && is(node.body, 'StatementsNode') ? node.body.body : [];
  for (const call of body) {
    if (!is(call, 'CallNode') || call.name !== 'enum' || call.receiver) continue;
    const [first, second] = argumentsIn(call.arguments_?.arguments_ ?? [], scope, machine);
    const [name, given]: (Value | undefined)[] =
      first instanceof RubyHash ? ([...first][0] ?? []) : [first, second];
    if (typeof name !== 'string' || STRING_METHODS.get('pluralize')?.(name) !== plural) continue;
    const values = force(given);
    if (!Array.isArray(values)) return values instanceof RubyHash ? values : UNKNOWN;
    return values.includes(UNKNOWN)
      ? UNKNOWN
      : new RubyHash(values.map((key, index) => [key, index]));
  }
  return UNKNOWN;
}
