import type { Operation } from '../api-schema/drafts.js';
import { cached } from '../common/collections.js';
import { moduleOf, type Interpreter, type RubyModule } from '../ruby/interpreter/values.js';
import { listedIn } from './dsl.js';
import { argumentsOfField, typeOfMember } from './fields.js';
import { kindOfClass } from './kinds.js';
import { interfacesOf, membersOf } from './members.js';
import { settingOf } from './settings.js';
import { typeOf, type TypeReference } from './types.js';

export const OPERATIONS = ['query', 'mutation', 'subscription'] as const;

export function rootOf(
  interpreter: Interpreter,
  schema: RubyModule,
  operation: Operation,
): TypeReference | undefined {
  const root = settingOf(schema, operation);
  return root === undefined ? undefined : typeOf(interpreter, root, true);
}

/** The types that calls such as `possible_types` list. */
export function typesListedIn(
  interpreter: Interpreter,
  module: RubyModule,
  call: string,
): TypeReference[] {
  return listedIn(module, call).map((each) => typeOf(interpreter, each, true));
}

/** The types that a schema's roots lead to, by name. Without `withInputs`, arguments are not followed. */
export function reachableTypes(
  interpreter: Interpreter,
  schema: RubyModule,
  withInputs: boolean,
  onNamesake?: (first: RubyModule, second: RubyModule, name: string) => void,
): Map<string, RubyModule> {
  const types = new Map<string, RubyModule>();
  const add = (type: TypeReference | undefined): void => {
    if (!type?.module) return;
    const first = cached(types, type.name, () => type.module as RubyModule);
    if (first !== type.module) onNamesake?.(first, type.module, type.name);
  };
  const addListed = (module: RubyModule): void => {
    for (const call of ['possible_types', 'orphan_types', 'extra_types'])
      typesListedIn(interpreter, module, call).forEach(add);
  };
  for (const operation of OPERATIONS) add(rootOf(interpreter, schema, operation));
  addListed(schema);

  // A Map's iterator also visits what is added on the way.
  for (const module of types.values()) {
    addListed(module);
    for (const each of interfacesOf(module)) add(typeOf(interpreter, moduleOf(each), true));
    const isInput = kindOfClass(module) === 'input';
    for (const member of membersOf(module, isInput ? 'argument' : 'field')) {
      add(typeOfMember(member));
      if (isInput || !withInputs) continue;
      for (const argument of argumentsOfField(member)) add(typeOfMember(argument));
    }
  }
  return types;
}
