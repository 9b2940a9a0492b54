// What a field is once its resolver and extensions are taken into account.
import { uniqueBy } from '../common/collections.js';
import { memoize } from '../common/memoize.js';
import {
  force,
  moduleOf,
  RubyHash,
  RubyObject,
  textOf,
  truthOf,
  UNKNOWN,
  type Interpreter,
  type RubyModule,
  type Value,
} from '../ruby/interpreter/values.js';
import { listedIn } from './dsl.js';
import { descendsFrom, hasPayload, isResolverKind, kindOfClass } from './kinds.js';
import { Member } from './member.js';
import { membersOf } from './members.js';
import { ask, graphqlNameOf, settingOf } from './settings.js';
import { typeOf, type TypeReference } from './types.js';

export const CONNECTION_EXTENSION = 'GraphQL::Schema::Field::ConnectionExtension';

/** The field's resolver, if it is one that could be read. */
export function resolverOf({ resolver }: Member): RubyModule | undefined {
  return resolver && isResolverKind(kindOfClass(resolver)) ? resolver : undefined;
}

export const typeOfMember = memoize((member: Member): TypeReference => {
  const { interpreter } = member;
  const own = member.option('type');
  if (member.kind === 'argument') {
    const { options } = member.details;
    const isRequired = options.has('required')
      ? member.option('required') === true
      : !options.isOpen;
    return typeOf(interpreter, own, !isRequired);
  }
  const resolver = resolverOf(member);
  const nullable =
    member.option('null') ?? (resolver && force(settingOf(resolver, 'null') ?? true));
  return typeOf(
    interpreter,
    own ?? (resolver && resultOf(interpreter, resolver)),
    nullable !== false,
  );
});

function resultOf(interpreter: Interpreter, resolver: RubyModule): Value | undefined {
  return hasPayload(kindOfClass(resolver))
    ? ask(interpreter, resolver, 'payload_type')
    : settingOf(resolver, 'type');
}

/** `null` if there is none. */
export function descriptionOf(member: Member): Value {
  const { options } = member.details;
  const resolver = resolverOf(member);
  if (options.has('description') || !options.has('resolver_class'))
    return member.option('description');
  return resolver ? ask(member.interpreter, resolver, 'description') : UNKNOWN;
}

/** The reason, which is empty if it cannot be read. Nothing if the member is not deprecated. */
export function deprecationOf(member: Member): string | undefined {
  const resolver = resolverOf(member);
  const reason =
    member.option('deprecation_reason') ??
    force(resolver && settingOf(resolver, 'deprecation_reason'));
  if (reason !== null) return textOf(reason) ?? '';
  // GitLab's `deprecated: { reason:, milestone: }`
  const notice = force(member.given.get('deprecated'));
  if (!truthOf(notice)) return undefined;
  return textOf(notice instanceof RubyHash ? notice.get('reason') : notice) ?? '';
}

export function isConnection(field: Member): boolean {
  const stated = field.option('connection');
  if (stated !== null) return stated === true;
  // graphql-ruby judges a type that is given as a string by that string.
  const name = textOf(field.option('type')) ?? typeOfMember(field).name;
  return /\wConnection$/.test(name);
}

/** The classes of the field's extensions, without the one that makes it a connection. */
export function extensionsOf(field: Member): Value[] {
  const resolver = resolverOf(field);
  const listed: Value[] = [
    field.option('extensions') ?? [],
    ...field.details.extensions,
    resolver ? listedIn(resolver, 'extension') : [],
  ];
  return listed
    .flatMap(force)
    .flatMap((each) => (each instanceof RubyHash ? [...each.keys()] : [force(each)]));
}

export function extrasOf(field: Member): Value[] {
  const resolver = resolverOf(field);
  const listed: Value[] = [field.option('extras') ?? [], ...field.details.extras];
  return [...listed.flatMap(force), ...(resolver ? listedIn(resolver, 'extras') : [])];
}

/** The arguments that a client can give. */
export const argumentsOfField = memoize((field: Member): Member[] => {
  const { interpreter } = field;
  const resolver = resolverOf(field);
  const inherited = resolver ? argumentsOfResolver(interpreter, resolver) : [];
  return uniqueBy(
    [...field.details.arguments, ...inherited, ...argumentsFromExtensions(field)],
    ({ name }) => name,
  );
});

/** The arguments that the field's extensions add, such as those of a connection. */
export function argumentsFromExtensions(field: Member): Member[] {
  const { interpreter } = field;
  const paging = field.details.options.has('connection_extension')
    ? field.option('connection_extension')
    : force(
        (field.memberClass && settingOf(field.memberClass, 'connection_extension')) ??
          interpreter.constant(CONNECTION_EXTENSION),
      );
  const extensions: Value[] = [isConnection(field) ? paging : null, ...extensionsOf(field)];
  return extensions.flatMap((extension) =>
    argumentsAddedBy(interpreter, moduleOf(extension), field),
  );
}

export function argumentsOfResolver(interpreter: Interpreter, resolver: RubyModule): Member[] {
  if (!descendsFrom(resolver, 'GraphQL::Schema::HasSingleInputArgument'))
    return membersOf(resolver, 'argument');
  const args: Value[] = [
    'input',
    ask(interpreter, resolver, 'input_type'),
    `Parameters for ${graphqlNameOf(interpreter, resolver)}`,
  ];
  return [
    new Member(
      interpreter,
      'argument',
      resolver,
      { self: resolver, name: 'argument', args, site: resolver.site },
      undefined,
    ),
  ];
}

function argumentsAddedBy(
  interpreter: Interpreter,
  extension: RubyModule | undefined,
  field: Member,
): Member[] {
  if (!extension) return [];
  const added: Member[] = [];
  const standIn = new RubyObject(undefined, (name) => (call) => {
    if (name === 'argument')
      added.push(new Member(interpreter, name, field.owner, call, field.memberClass));
    return UNKNOWN;
  });
  const self = new RubyObject(
    interpreter.load(extension),
    (name) => () => (name === 'field' ? standIn : UNKNOWN),
  );
  if (interpreter.findMethod(self, 'apply'))
    interpreter.apart(() => interpreter.send({ self, name: 'apply', args: [] }));
  return added;
}

/** The key from which a field takes its value, where its object is a hash. */
export function hashKeyOf(field: Member): string | undefined {
  return textOf(field.option('hash_key') ?? field.option('method') ?? field.rubyName);
}
