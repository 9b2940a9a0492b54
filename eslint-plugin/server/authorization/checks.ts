import { reachable } from '../../common/collections.js';
import { descendsFrom } from '../../graphql-ruby/kinds.js';
import type { Member } from '../../graphql-ruby/member.js';
import { membersOf } from '../../graphql-ruby/members.js';
import { OPERATIONS } from '../../graphql-ruby/schema.js';
import { ask, settingOf } from '../../graphql-ruby/settings.js';
import { is, walk } from '../../parsers/ruby-nodes.js';
import { isFullyRead } from '../../project/ruby-servers/indexed-classes.js';
import { moduleOf, type Method, type RubyModule } from '../../ruby/interpreter/values.js';
import { isUsualRootName } from '../../schema/names.js';
import type { FileContext, Name, Range } from '../../syntax/types.js';
import {
  isAbstractResolver,
  isInside,
  lintedClassesIn,
  projectMethodOf,
  selfCallsUnder,
  sourceOf,
  type LintedClass,
} from '../classes.js';
import { isBaseType } from '../definitions/published-types.js';

export interface AuthorizationWords {
  /** Class methods and field options that declare an ability. */
  readonly macros: readonly string[];
  /** Methods that check one. */
  readonly checks: readonly string[];
}

export interface Unauthorized {
  /** `unchecked` is a mutation that declares an ability, and never checks it. */
  readonly kind: 'type' | 'mutation' | 'unchecked';
  readonly name: Name;
  readonly range: Range;
}

// Code that is given the user may check for itself.
const USES_USER =
  /\bcurrent_\w|\.current\b|\bCurrent\.|\bviewer\b|\bpundit_user\b|\bcontext(?:\s*[,)]|:|\[:\w*(?:user|ability|token))/;

const declares = (module: RubyModule, { macros }: AuthorizationWords): boolean =>
  module.ancestors.some(({ calls }) => calls.some(({ name }) => macros.includes(name)));

// A base class that defines the macro too only carries out what its subclasses declare.
function checksByItself(
  { interpreter, module }: LintedClass,
  method: Method | undefined,
  { macros }: AuthorizationWords,
): boolean {
  const owner = method && (method.owner.attached ?? method.owner);
  if (!owner) return false;
  const holder = module.lineage.find(
    (each) => each.chain.includes(owner) || each.singleton.chain.includes(owner),
  );
  return (
    holder === module || !holder || !macros.some((macro) => interpreter.findMethod(holder, macro))
  );
}

function isRoot({ name, module, index }: LintedClass): boolean {
  return (
    isUsualRootName(name.text) ||
    index.schemas.some((schema) =>
      OPERATIONS.some((each) => moduleOf(settingOf(schema, each)) === module),
    )
  );
}

function isUnauthorizedType(owner: LintedClass, words: AuthorizationWords): boolean {
  const { module, interpreter } = owner;
  if (
    declares(module, words) ||
    checksByItself(owner, interpreter.findMethod(module, 'authorized?'), words)
  )
    return false;
  // A connection's nodes are checked as their own type.
  if (
    ['Connection', 'Edge', 'PageInfo'].some((each) =>
      descendsFrom(module, `GraphQL::Types::Relay::${each}Behaviors`),
    )
  )
    return false;
  const isChecked = (field: Member): boolean =>
    words.macros.some(
      (macro) =>
        field.given.has(macro) || (field.hasBlock && field.details.otherCalls.includes(macro)),
    );
  return !membersOf(module, 'field').every(isChecked) && !isRoot(owner) && !isBaseType(owner);
}

/** The methods that a request can reach from these. */
function reachedFrom(module: RubyModule, names: readonly string[]): Method[] {
  const named = (name: string): Method[] =>
    module.ancestors.flatMap(({ methods }) => methods.get(name) ?? []);
  return [
    ...reachable(names.flatMap(named), ({ node }) =>
      selfCallsUnder(node).flatMap(({ name }) => named(name)),
    ),
  ];
}

function callsAny({ node }: Method, names: readonly string[]): boolean {
  let isFound = false;
  walk(node ?? null, true, (inner) =>
    is(inner, 'CallNode') && names.includes(inner.name) ? void (isFound = true) : true,
  );
  return isFound;
}

function takesNoArguments({ interpreter, module }: LintedClass): boolean {
  const input = moduleOf(ask(interpreter, module, 'input_type'));
  return (
    !!input &&
    membersOf(interpreter.load(input), 'argument').every(
      ({ rubyName }) => rubyName === 'client_mutation_id',
    )
  );
}

function faultOfMutation(
  owner: LintedClass,
  words: AuthorizationWords,
): Unauthorized['kind'] | undefined {
  const { module, interpreter, index } = owner;
  if (!projectMethodOf(module, 'resolve')) return undefined;
  const guards = ['ready?', 'authorized?'].map((name) => projectMethodOf(module, name));
  if (
    [...guards, interpreter.findMethod(module, 'authorized?')].some((each) =>
      checksByItself(owner, each, words),
    )
  )
    return undefined;
  if (
    reachedFrom(module, ['resolve', 'ready?', 'authorized?']).some((method) =>
      callsAny(method, words.checks),
    )
  )
    return undefined;

  // A gem's macro does its own checking. A project's, with a check to call, does not.
  const isDeclared = declares(module, words);
  const waitsForCheck =
    words.checks.some((check) => projectMethodOf(module, check)) &&
    words.macros.some((macro) => interpreter.findMethod(module, macro));
  if (
    isDeclared
      ? !waitsForCheck
      : reachedFrom(module, ['resolve']).some((method) => USES_USER.test(sourceOf(method)))
  )
    return undefined;
  // Without arguments, a client cannot pick someone else's record.
  if (!isDeclared && takesNoArguments(owner)) return undefined;
  const isCheckedByField = index
    .mountsOf(module)
    .some(({ given }) => words.macros.some((macro) => given.has(macro)));
  if (isCheckedByField || isAbstractResolver(owner, module)) return undefined;
  return isDeclared ? 'unchecked' : 'mutation';
}

export function unauthorizedIn(context: FileContext, words: AuthorizationWords): Unauthorized[] {
  return lintedClassesIn(context).flatMap((owner): Unauthorized | [] => {
    const { module, name, tree } = owner;
    if (!isFullyRead(module)) return [];
    const kind =
      owner.kind === 'mutation'
        ? faultOfMutation(owner, words)
        : owner.kind === 'object' && isUnauthorizedType(owner, words) && 'type';
    if (!kind) return [];
    const macro = module.calls.find(
      (call) => words.macros.includes(call.name) && isInside(owner, call.site),
    )?.site?.node;
    return { kind, name, range: macro ? tree.rangeOf(macro.location) : name.range };
  });
}
