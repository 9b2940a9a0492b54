// Which methods graphql-ruby calls for a field, and with which keywords.
import { groupBy } from '../../common/collections.js';
import { listedIn } from '../../graphql-ruby/dsl.js';
import { extensionsOf, extrasOf, isConnection, resolverOf } from '../../graphql-ruby/fields.js';
import { descendsFrom, isResolverKind } from '../../graphql-ruby/kinds.js';
import type { Member } from '../../graphql-ruby/member.js';
import { instanceMethodOf, membersOf, ownMembersOf } from '../../graphql-ruby/members.js';
import { ask, settingOf } from '../../graphql-ruby/settings.js';
import { typeOf } from '../../graphql-ruby/types.js';
import { nameOfParameter, parametersOf } from '../../ruby/interpreter/parameters.js';
import {
  moduleOf,
  textOf,
  UNKNOWN,
  type Method,
  type RubyModule,
  type Value,
} from '../../ruby/interpreter/values.js';
import {
  isAbstractResolver,
  projectMethodOf,
  replacesCalling,
  sourceOf,
  type LintedClass,
} from '../classes.js';
import {
  losesPaging,
  mayBeConnection,
  mayBeConnectionType,
  PAGE_ARGUMENTS,
  withoutPaging,
} from './page-arguments.js';

export interface MethodCall {
  readonly method: Method;
  /** Absent where the linted class is a resolver, which any field may use. */
  readonly field?: Member;
  readonly arguments: readonly Member[];
  readonly extras: readonly string[];
  /** The source of the methods that run first, and that may refuse a call. */
  readonly guards: string;
  /** The `validates` options that run before the method, and that may demand an argument. */
  readonly validations: readonly Value[];
  // These may have to read the whole server, so ask only about a fault.
  /** Whether the call takes place, with keywords that nothing changes on the way. */
  isCertain(): boolean;
  /** Whether something other than `arguments` and `extras` may pass this keyword, or else any. */
  mayAlsoPass(keyword?: string): boolean;
  /** Whether a connection surely keeps `first`, `last`, `after` and `before` for itself. */
  losesPaging(): boolean;
}

// With any of these, graphql-ruby does not call the type's instance method.
const BYPASSES = [
  'resolver_class',
  'hash_key',
  'dig',
  'resolve',
  'function',
  'field',
  'resolve_each',
  'resolve_batch',
  'resolve_static',
  'dataload',
];

/** The name of the method that graphql-ruby looks for on the field's type, if it looks. */
export function typeMethodNameOf(field: Member): string | undefined {
  const { options } = field.details;
  if (options.isOpen || BYPASSES.some((key) => options.has(key))) return undefined;
  return options.has('resolver_method') ? textOf(field.option('resolver_method')) : field.rubyName;
}

function passesArgumentsOn({ interpreter }: LintedClass, given: Value): boolean {
  const extension = moduleOf(given);
  if (!extension || extension.isForeign || interpreter.load(extension).isOpen) return false;
  const [apply = '', define = '', resolve = ''] = ['apply', 'after_define', 'resolve'].map(
    (name) => {
      const method = instanceMethodOf(extension, name);
      return method && sourceOf(method);
    },
  );
  const changes =
    /\byield\b(?![ (]+[\w.]+, *arguments\b(?!\.))|\barguments(?:\.delete|\.\w+!|\[.*\] *(?:\|\|)?=[^=]| *=[^=])/;
  return !/argument|extras/.test(apply + define) && !changes.test(resolve);
}

function keepsArguments(owner: LintedClass, field: Member): boolean {
  const isWrapped =
    field.memberClass &&
    ['resolve', 'with_extensions'].some((name) =>
      instanceMethodOf(field.memberClass as RubyModule, name),
    );
  return (
    !isWrapped && extensionsOf(field).every((extension) => passesArgumentsOn(owner, extension))
  );
}

function fieldMayPass(
  field: Member,
  keyword: string | undefined,
  known: readonly Member[] = [],
): boolean {
  const { options, arguments: all } = field.details;
  const others = all.filter((each) => !known.includes(each) || each.keyword === undefined);
  const names = [
    ...extrasOf(field),
    ...others.map((argument): Value => argument.keyword ?? UNKNOWN),
  ];
  return (
    options.isOpen ||
    options.has('arguments') ||
    names.some((name) => !keyword || (textOf(name) ?? keyword) === keyword)
  );
}

const namesAmong = (values: readonly Value[]): string[] =>
  values.flatMap((value) => textOf(value) ?? []);

const validationsOf = (resolver: RubyModule): Value[] =>
  resolver.ancestors.flatMap(({ calls }) =>
    calls.flatMap(({ name, args }) => (name === 'validates' ? args : [])),
  );

function resolverMethodsOf(
  resolver: RubyModule,
): Pick<MethodCall, 'method' | 'guards' | 'validations'>[] {
  if (replacesCalling(resolver)) return [];
  const names = [
    'ready?',
    'authorized?',
    textOf(settingOf(resolver, 'resolve_method') ?? 'resolve') ?? '',
    'subscribe',
    'update',
  ];
  const isSubscription = descendsFrom(resolver, 'GraphQL::Schema::Subscription');
  const methods = names
    .slice(0, isSubscription ? undefined : 3)
    .flatMap((name) => projectMethodOf(resolver, name) ?? []);
  return methods.map((method, position) => ({
    method,
    validations: method.name === 'ready?' ? [] : validationsOf(resolver),
    guards: methods
      .slice(0, position)
      .filter(({ name }) => name.endsWith('?'))
      .map(sourceOf)
      .join(),
  }));
}

function callsOfResolver(owner: LintedClass): MethodCall[] {
  const { module, interpreter, index } = owner;
  const calls = resolverMethodsOf(module);
  if (calls.length === 0) return [];
  const hasInput = descendsFrom(module, 'GraphQL::Schema::HasSingleInputArgument');
  const holder = (hasInput && moduleOf(ask(interpreter, module, 'input_type'))) || module;
  const all = membersOf(interpreter.load(holder), 'argument').filter(
    ({ rubyName }) => !hasInput || rubyName !== 'client_mutation_id',
  );
  const extras = listedIn(module, 'extras');
  const mounts = (): readonly Member[] => index.mountsOf(module);
  const mayBePaged = (): boolean =>
    mounts().length > 0
      ? mounts().some(mayBeConnection)
      : owner.kind === 'resolver' &&
        mayBeConnectionType(typeOf(interpreter, settingOf(module, 'type'), true));
  return calls.map((call) => ({
    ...call,
    arguments: withoutPaging(all, mayBePaged),
    losesPaging: () =>
      mounts().length > 0 &&
      mounts().every(losesPaging) &&
      index.descendantsOf(module).length === 0,
    extras: namesAmong(extras),
    isCertain: () =>
      !isAbstractResolver(owner, module) &&
      listedIn(module, 'extension').every((extension) => passesArgumentsOn(owner, extension)) &&
      index.mountsOf(module).every((field) => keepsArguments(owner, field)),
    mayAlsoPass: (keyword) =>
      module.isOpen ||
      holder.isOpen ||
      extras.includes(UNKNOWN) ||
      all.some((argument) => argument.keyword === undefined || argument.keyword === keyword) ||
      index
        .mountsOf(module)
        .some((field) => field.resolver !== module || fieldMayPass(field, keyword)),
  }));
}

function likelyMethodOf(type: RubyModule, { given, rubyName }: Member): Method | undefined {
  return instanceMethodOf(type, textOf(given.get('resolver_method')) ?? rubyName ?? '');
}

// Most fields have no method, and what their call gives shows that.
function mayCallMethod(type: RubyModule, field: Member): boolean {
  const { given, hasBlock } = field;
  return given.has('resolver_class')
    ? hasBlock || given.has('extras')
    : !!likelyMethodOf(type, field);
}

function callsOfField(owner: LintedClass, field: Member): MethodCall[] {
  const { module } = owner;
  const own = field.details.arguments;
  const common = {
    field,
    arguments: withoutPaging(own, () => mayBeConnection(field)),
    losesPaging: () => losesPaging(field),
    validations: [field.option('validates')] as Value[],
    extras: namesAmong(extrasOf(field)),
    isCertain: () => keepsArguments(owner, field),
  };
  const resolver = field.owner === module && resolverOf(field);
  if (resolver) {
    // What the resolver declares itself is judged in its own file.
    const extras = common.extras.filter((extra) => !listedIn(resolver, 'extras').includes(extra));
    if (own.length + extras.length === 0) return [];
    return resolverMethodsOf(resolver).map((call) => ({
      ...common,
      ...call,
      validations: common.validations.concat([...call.validations] as Value[]),
      extras,
      losesPaging: () => false,
      mayAlsoPass: () => true,
    }));
  }
  const method = projectMethodOf(module, typeMethodNameOf(field) ?? '');
  if (!method || method.isPrivate || (method.owner !== module && field.owner !== module)) return [];
  const mayAlsoPass = (keyword?: string): boolean =>
    PAGE_ARGUMENTS.test(keyword ?? '') && isConnection(field)
      ? !losesPaging(field)
      : fieldMayPass(field, keyword, common.arguments);
  return [{ ...common, method, guards: '', mayAlsoPass }];
}

function callsOfFields(owner: LintedClass, matters: (field: Member) => boolean): MethodCall[] {
  const { module, kind } = owner;
  if (kind !== 'object' && kind !== 'interface') return [];
  // Two definitions of a field share one method.
  const versions = groupBy(ownMembersOf(module), ({ rubyName }) => rubyName);
  return membersOf(module, 'field')
    .filter((field) => (versions.get(field.rubyName ?? '')?.length ?? 0) < 2 && matters(field))
    .flatMap((field) => callsOfField(owner, field));
}

/** The calls of this class's methods, and those that its fields cause. */
export function methodCallsOf(owner: LintedClass): MethodCall[] {
  if (isResolverKind(owner.kind)) return callsOfResolver(owner);
  return callsOfFields(owner, (field) => mayCallMethod(owner.module, field));
}

/** Those of a type's methods that take `lookahead:`, which are much cheaper to find. */
export function lookaheadCallsOf(owner: LintedClass): MethodCall[] {
  const takesLookahead = ({ node }: Method): boolean =>
    !!node && !!parametersOf(node)?.keywords.some((each) => nameOfParameter(each) === 'lookahead');
  const wanted = owner.module.ancestors.flatMap(({ methods }) =>
    [...methods.values()].filter(takesLookahead),
  );
  return wanted.length > 0
    ? callsOfFields(owner, (field) =>
        wanted.includes(likelyMethodOf(owner.module, field) as Method),
      )
    : [];
}
