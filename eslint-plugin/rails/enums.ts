import { is } from '../parsers/ruby-nodes.js';
import { argumentsIn } from '../ruby/interpreter/calls.js';
import type { ClassInterpreter } from '../ruby/interpreter/interpreter.js';
import { STRING_METHODS } from '../ruby/interpreter/strings.js';
import {
  force,
  RubyHash,
  UNKNOWN,
  type Interpreter,
  type Invocation,
  type RubyModule,
  type Scope,
  type Value,
} from '../ruby/interpreter/values.js';
import type { Declaration } from '../ruby/sources/source-file.js';

/** The result of a call on a model, if it asks for an enum. Other methods depend on the database. */
export function callOnModel(
  interpreter: ClassInterpreter,
  module: RubyModule,
  call: Invocation,
): Value | undefined {
  const { name = '' } = module;
  const sources =
    call.args.length === 0 && call.name.endsWith('s')
      ? interpreter.constants.sourcesOf(name)
      : undefined;
  const enums = sources?.filesOf(name)[0]?.text.match(/^ *enum[ (]:?\w+/gm);
  if (!enums?.some((line) => line.includes(call.name.slice(0, -3)))) return undefined;
  const [declaration] = sources?.declarationsOf(name) ?? [];
  return (
    declaration &&
    railsEnumOf(
      interpreter,
      declaration,
      interpreter.constants.scopeAt(declaration, module),
      call.name,
    )
  );
}

/** What `Issue.states` gives after `enum state: [...]`. The rest of the model is not followed. */
function railsEnumOf(
  interpreter: Interpreter,
  { node }: Declaration,
  scope: Scope,
  plural: string,
): Value {
  const body = is(node, 'ClassNode') && is(node.body, 'StatementsNode') ? node.body.body : [];
  for (const call of body) {
    if (!is(call, 'CallNode') || call.name !== 'enum' || call.receiver) continue;
    const [first, second] = argumentsIn(call.arguments_?.arguments_ ?? [], scope, interpreter);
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
