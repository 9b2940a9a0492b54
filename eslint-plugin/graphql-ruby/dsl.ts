// The class methods of graphql-ruby. Those that only build on others are in gem.ts.
import { CHANGES_COLLECTION } from '../ruby/interpreter/collections.js';
import { mix } from '../ruby/interpreter/mixins.js';
import { wrap } from '../ruby/interpreter/objects.js';
import {
  Deferred,
  force,
  moduleOf,
  RubyHash,
  RubyModule,
  RubyObject,
  textOf,
  UNKNOWN,
  type Interpreter,
  type Invocation,
  type Native,
  type Value,
} from '../ruby/interpreter/values.js';
import { hasPayload, kindOfClass } from './kinds.js';
import { Member, type MemberKind } from './member.js';
import { membersOf, ownInterfacesOf, ownMembersOf } from './members.js';
import { ownSettingsOf, settingOf } from './settings.js';
import { TYPE_METHODS, WrappedType } from './types.js';

type ClassMethod = (module: RubyModule, call: Invocation, interpreter: Interpreter) => Value;

/** Each is set by a call with a value, read by one without, and inherited. */
const SETTINGS: Record<string, Value> = {
  ...Object.fromEntries(
    `description deprecation_reason field_class argument_class enum_value_class object_class
    input_object_class edge_type_class connection_type_class connection_extension query mutation
    subscription max_depth max_complexity default_max_page_size default_page_size max_page_size`
      .split(/\s+/)
      .map((name) => [name, null]),
  ),
  null: true,
  resolve_method: 'resolve',
  node_nullable: true,
  edge_nullable: true,
  edges_nullable: true,
  has_nodes_field: true,
};

/** Each call adds to a list. */
const LISTS = [
  'query_analyzer',
  'multiplex_analyzer',
  'extras',
  'extension',
  'possible_types',
  'orphan_types',
  'extra_types',
  'use',
];

/** Known calls that bear on no name or type. */
const OTHERS = `comment complexity validates directive directives locations repeatable one_of scope
  broadcastable default_broadcastable subscription_scope introspection specified_by_url has_no_fields
  has_no_arguments reauthorize_scoped_objects resolver_method resolver_methods value_methods
  type_membership_class default_scalar key extend_type shareable inaccessible tag`.split(/\s+/);

const setting =
  (name: string, initial: Value): ClassMethod =>
  (module, { args: [given], block }) => {
    // `query { QueryType }`
    const value =
      given === undefined && /^(?:query|mutation|subscription)$/.test(name) ? block : given;
    // Only a schema's limits can be taken away again.
    if (value !== undefined && (value !== null || name.includes('max_')))
      ownSettingsOf(module).set(name, value);
    return settingOf(module, name) ?? initial;
  };

/** All that calls of this name have listed, in the class and its ancestors. */
export function listedIn(module: RubyModule, name: string): Value[] {
  return module.ancestors.flatMap((owner) => ownSettingsOf(owner).get(name) ?? []).flatMap(force);
}

const list =
  (name: string): ClassMethod =>
  (module, { args }) => {
    const items = args.filter((each) => each !== null && !(each instanceof RubyHash));
    const settings = ownSettingsOf(module);
    if (items.length === 0) return listedIn(module, name);
    settings.set(name, (wrap(settings.get(name)) as Value[]).concat(items));
    return null;
  };

export const declare =
  (kind: MemberKind): ClassMethod =>
  (module, call, interpreter) => {
    const member = new Member(interpreter, kind, module, call, module);
    interpreter.declarations++;
    if (member.rubyName === undefined) {
      module.gaps.push({
        kind: 'member',
        site: interpreter.origin,
        reason: `the name of ${kind === 'argument' ? 'an' : 'a'} ${kind} is computed`,
      });
      return UNKNOWN;
    }
    ownMembersOf(module).push(member);
    // A helper may have had the payload or input type generated already.
    const generated = module.variables.get(kind === 'field' ? '@payload_type' : '@input_type');
    if (generated instanceof RubyModule && !generated.name) ownMembersOf(generated).push(member);
    // The first field creates the payload type, under the name that the class has by then.
    if (kind === 'field' && module.name && hasPayload(kindOfClass(module)))
      payloadPrefix(module, call, interpreter);
    return UNKNOWN;
  };

const send = (interpreter: Interpreter, self: RubyModule, name: string, ...args: Value[]): Value =>
  force(interpreter.send({ self, name, args }));

const payloadPrefix: ClassMethod = (module, _, interpreter) => {
  const settings = ownSettingsOf(module);
  if (textOf(settings.get('payload_prefix')) === undefined)
    settings.set('payload_prefix', send(interpreter, module, 'graphql_name'));
  return settings.get('payload_prefix') ?? null;
};

// A type takes over its superclass's name, unless that only spells out the default.
const graphqlName: ClassMethod = (module, { args: [given = null] }, interpreter) => {
  if (given !== null) ownSettingsOf(module).set('graphql_name', given);
  const inherits =
    module.isClass && kindOfClass(module) !== 'resolver' && !hasPayload(kindOfClass(module));
  for (const owner of inherits ? module.lineage : [module]) {
    const name = ownSettingsOf(owner).get('graphql_name');
    if (name === undefined) continue;
    if (
      owner === module ||
      !owner.name ||
      name !== send(interpreter, owner, 'default_graphql_name')
    )
      return name;
    break;
  }
  return send(interpreter, module, 'default_graphql_name');
};

const type: ClassMethod = (module, { args: [given = null, options] }, interpreter) => {
  const isPayload = hasPayload(kindOfClass(module));
  if (given === null) {
    const declared = isPayload
      ? send(interpreter, module, 'payload_type')
      : settingOf(module, 'type');
    return declared === undefined
      ? null
      : new WrappedType(declared, settingOf(module, 'null') !== false);
  }
  if (isPayload) send(interpreter, module, 'payload_type', given);
  ownSettingsOf(module).set('type', given);
  return options instanceof RubyHash
    ? send(interpreter, module, 'null', options.get('null') ?? null)
    : null;
};

const implement: ClassMethod = (module, { args, site }, interpreter) => {
  for (const argument of args.filter((each) => !(each instanceof RubyHash))) {
    const name = textOf(argument);
    const found = moduleOf(name === undefined ? argument : interpreter.constant(name));
    if (found && found !== module && kindOfClass(interpreter.load(found)) === 'interface') {
      ownInterfacesOf(module).add(found);
      mix(interpreter, module, 'include', found);
    } else module.gaps.push({ site, reason: 'an interface could not be read' });
  }
  return null;
};

const membersByName =
  (kind: MemberKind): ClassMethod =>
  (module) => {
    const members = new RubyHash();
    for (const member of membersOf(module, kind).reverse())
      members.set(member.name ?? '', new Deferred(() => member.asObject()));
    members.isOpen = module.isOpen;
    return members;
  };

// The gem's own table of a class's members, from which a project may take one out.
const ownMembers =
  (kind: MemberKind): ClassMethod =>
  (module) =>
    new RubyObject(
      undefined,
      (name) => (call, interpreter) =>
        CHANGES_COLLECTION.test(name) ? removeMember(kind)(module, call, interpreter) : UNKNOWN,
    );

const removeMember =
  (kind: MemberKind): ClassMethod =>
  (module, { name, args, site }, interpreter) => {
    const members = ownMembersOf(module);
    const key = name === 'delete' ? textOf(args[0]) : undefined;
    for (const member of members.filter(
      (each) => each.kind === kind && (key ?? each.name) === each.name,
    )) {
      if (key === undefined || interpreter.doubt > 0) member.isConditional = true;
      else members.splice(members.indexOf(member), 1);
    }
    if (key === undefined)
      module.gaps.push({ site, reason: `\`${name}\` changes the members of the class` });
    return UNKNOWN;
  };

const METHODS: Record<string, ClassMethod> = {
  ...Object.fromEntries(OTHERS.map((name) => [name, () => UNKNOWN])),
  ...Object.fromEntries(LISTS.map((name) => [name, list(name)])),
  ...Object.fromEntries(
    Object.entries(SETTINGS).flatMap(([name, initial]) => [
      [name, setting(name, initial)],
      [`${name}=`, setting(name, initial)],
    ]),
  ),
  field: declare('field'),
  argument: declare('argument'),
  value: declare('value'),
  graphql_name: graphqlName,
  payload_prefix: payloadPrefix,
  type,
  implements: implement,
  // The older `types.String`.
  types: () => new RubyObject(undefined, (name) => () => name),
  fields: membersByName('field'),
  arguments: membersByName('argument'),
  values: membersByName('value'),
  own_fields: ownMembers('field'),
  own_arguments: ownMembers('argument'),
  own_values: ownMembers('value'),
  remove_argument: removeMember('argument'),
  adopt_members: (module, { args: [given, kind] }) => {
    const owner = moduleOf(given);
    if (!owner) return null;
    const members = membersOf(owner, kind as MemberKind);
    ownMembersOf(module).push(...members.toReversed());
    module.gaps.push(...owner.ancestors.flatMap(({ gaps }) => gaps));
    return null;
  },
  // They become class methods of the interface, and of each interface that includes it.
  definition_methods: (module, { block }, interpreter) => {
    const methods = Object.assign(new RubyModule(undefined), { state: 'loaded' });
    interpreter.yieldTo(block, [], methods, methods);
    const share: Native = ({ args: [includer] }) => {
      if (!(includer instanceof RubyModule) || includer.isClass) return null;
      mix(interpreter, includer, 'extend', methods);
      return null;
    };
    methods.methods.set('included', { name: 'included', owner: methods, native: share });
    mix(interpreter, module, 'extend', methods);
    return null;
  },
};

/** Gives these methods to `holder`, whose methods every class of a schema has. */
export function addClassMethods(
  holder: RubyModule,
  helpers: Readonly<Record<string, MemberKind>>,
): void {
  const add = (name: string, native: Native): unknown =>
    holder.methods.set(name, { name, owner: holder, native });
  const named = Object.entries(helpers).map(([name, kind]) => [name, declare(kind)] as const);
  for (const [name, method] of [...Object.entries(METHODS), ...named]) {
    add(name, (call, interpreter) => method(call.self as RubyModule, call, interpreter));
  }
  TYPE_METHODS.forEach((native, name) => add(name, native));
}
