import { pluralize, singularize } from 'inflection';
import { is } from '../parsers/ruby-nodes.js';
import { argumentsIn } from '../ruby/interpreter/calls.js';
import type { ClassInterpreter } from '../ruby/interpreter/interpreter.js';
import type { RubyModule } from '../ruby/interpreter/values.js';
import {
  force,
  RubyHash,
  RubyObject,
  UNKNOWN,
  type Interpreter,
  type Value,
} from '../ruby/interpreter/values.js';
import { statementsOf, type Statement } from './class-bodies.js';

/** The enums that a statement declares, by the name of their attribute. */
function enumsIn(interpreter: Interpreter, { node, scope }: Statement): Map<Value, Value> {
  if (!is(node, 'CallNode') || node.receiver || !/^enum(?:erize)?$/.test(node.name))
    return new Map();
  const [first = null, second = null] = argumentsIn(
    node.arguments_?.arguments_ ?? [],
    scope,
    interpreter,
  );
  if (first instanceof RubyHash) return first;
  return new Map([
    [
      first,
      node.name === 'enumerize' && second instanceof RubyHash ? (second.get('in') ?? null) : second,
    ],
  ]);
}

function mappingOf(given: Value | undefined): RubyHash {
  const values = force(given);
  if (!Array.isArray(values)) return new RubyHash().absorb(values ?? UNKNOWN);
  const mapping = new RubyHash(
    values.flatMap((key, index): [Value, Value][] => (key === UNKNOWN ? [] : [[key, index]])),
  );
  return values.includes(UNKNOWN) ? mapping.absorb(UNKNOWN) : mapping;
}

/** What `Issue.states` and `Issue.defined_enums` give after `enum`, and `Issue.state` after `enumerize`. */
export function enumOf(
  interpreter: ClassInterpreter,
  model: RubyModule,
  name: string,
): Value | undefined {
  const isAll = name === 'defined_enums';
  const telltale = new RegExp(
    String.raw`^[ \t]*enum(?:erize)?\b${isAll ? '' : `[^]*\\b(?:${name}|${singularize(name)})\\b`}`,
    'm',
  );
  const all = new RubyHash();
  for (const statement of statementsOf(interpreter, model, telltale)) {
    const isEnumerize = is(statement.node, 'CallNode') && statement.node.name === 'enumerize';
    for (const [attribute, values] of enumsIn(interpreter, statement)) {
      if (typeof attribute !== 'string') continue;
      if (isEnumerize && attribute === name) return enumerized(mappingOf(values));
      if (!isEnumerize && pluralize(attribute) === name) return mappingOf(values);
      if (!isEnumerize && !all.has(attribute)) all.set(attribute, mappingOf(values));
    }
  }
  // A gem may add more.
  return isAll ? all.absorb(UNKNOWN) : undefined;
}

const enumerized = (mapping: RubyHash): RubyObject =>
  new RubyObject(
    undefined,
    (name) => (call, interpreter) =>
      /^(?:values|each_value)$/.test(name)
        ? interpreter.send({
            ...call,
            self: mapping,
            name: name === 'values' ? 'keys' : 'each_key',
          })
        : UNKNOWN,
  );
