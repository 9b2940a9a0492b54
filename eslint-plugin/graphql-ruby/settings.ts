// What calls such as `graphql_name` and `field_class` have set on a class.
import { cached } from '../common/collections.js';
import {
  force,
  textOf,
  type Interpreter,
  type RubyModule,
  type Value,
} from '../ruby/interpreter/values.js';

const settings = new WeakMap<RubyModule, Map<string, Value>>();

export function ownSettingsOf(module: RubyModule): Map<string, Value> {
  return cached(settings, module, () => new Map());
}

/** A class inherits from its superclasses, and an interface from the modules that it includes. */
export function settingOf(module: RubyModule, name: string): Value | undefined {
  for (const owner of module.isClass ? module.lineage : module.chain) {
    const value = settings.get(owner)?.get(name);
    if (value !== undefined) return value;
  }
  return undefined;
}

/** Calls a class method that takes no arguments, so that a project's own version of it counts. */
export function ask(interpreter: Interpreter, module: RubyModule, name: string): Value {
  return interpreter.apart(() =>
    force(interpreter.send({ self: interpreter.load(module), name, args: [] })),
  );
}

const names = new WeakMap<RubyModule, string | undefined>();

/** The name of a class in the schema. */
export function graphqlNameOf(interpreter: Interpreter, module: RubyModule): string | undefined {
  return cached(names, module, () => validName(ask(interpreter, module, 'graphql_name')));
}

export function validName(value: Value | undefined): string | undefined {
  const name = textOf(value);
  return name !== undefined && /^(?!__)[_A-Za-z]\w*$/.test(name) ? name : undefined;
}
