import { groupBy } from '../../common/collections.js';
import {
  argumentsFromExtensions,
  argumentsOfResolver,
  resolverOf,
  typeOfMember,
} from '../../graphql-ruby/fields.js';
import type { Member } from '../../graphql-ruby/member.js';
import { instanceMethodOf, ownMembersOf, withSimilarNames } from '../../graphql-ruby/members.js';
import { isGemOlderThan } from '../../project/ruby-servers/application-search.js';
import type { FileContext, Range } from '../../syntax/types.js';
import {
  declarationOf,
  isInside,
  lintedClassesIn,
  rangeOfMember,
  type LintedClass,
} from '../classes.js';

export interface Duplicate {
  readonly kind: 'field' | 'argument' | 'enum value';
  readonly name: string;
  readonly range: Range;
  /** Where it is defined first, if that is in the linted class. */
  readonly first?: Range;
  /** What else defines it, where that is known. */
  readonly origin?: string;
}

const MIXES_IN = /^(?:include|prepend)$/;
const GEM_OPTIONS = new Set<unknown>(
  `name type description comment null required default_value method hash_key dig resolver_method
  resolver mutation subscription resolver_class deprecation_reason camelize connection max_page_size
  complexity extras scope as loads prepare validates value`.split(/\s+/),
);

// Two definitions are meant to stand side by side if `visible?` can tell them apart.
function mayBeHidden({ interpreter, module, isRooted }: LintedClass, member: Member): boolean {
  const { memberClass, given, details, resolver } = member;
  const type = member.kind === 'value' ? undefined : typeOfMember(member).module;
  if ([type, resolver].some((each) => each && interpreter.findMethod(each, 'visible?')))
    return true;
  const mayDecide =
    !isRooted ||
    module.isOpen ||
    (memberClass &&
      (memberClass.isForeign || memberClass.isOpen || instanceMethodOf(memberClass, 'visible?')));
  const hasOwnOptions =
    given.isOpen ||
    details.otherCalls.length > 0 ||
    [...given.keys()].some((key) => !GEM_OPTIONS.has(key));
  return !!mayDecide && hasOwnOptions;
}

function duplicatesAmong(
  owner: LintedClass,
  members: readonly Member[],
  allowsOverride: () => boolean,
): Duplicate[] {
  const certain = members.filter(({ isConditional }) => !isConditional);
  const suspects = withSimilarNames(certain).filter(({ length }) => length > 1);
  const groups = groupBy(suspects.flat(), ({ kind, name }) => name && `${kind} ${name}`);
  return [...groups.values()].flatMap(([first, ...others]) => {
    if (
      !first ||
      others.length === 0 ||
      [first, ...others].some((member) => mayBeHidden(owner, member))
    )
      return [];
    const isWrittenHere = (member: Member): boolean =>
      !!declarationOf(owner, member) && !MIXES_IN.test(declarationOf(owner, member)?.name ?? '');
    return others.flatMap((member): Duplicate | [] => {
      const range = rangeOfMember(owner, member);
      const count = [first, member].filter(isWrittenHere).length;
      // Two in one concern are reported there.
      const isInConcern = count === 0 && first.origin?.node === member.origin?.node;
      if (!range || isInConcern || (count < 2 && allowsOverride())) return [];
      const kind = member.kind === 'value' ? 'enum value' : member.kind;
      return { kind, name: member.name ?? '', range, first: rangeOfMember(owner, first) };
    });
  });
}

// A concern's members come to be in a class that includes it.
function membersDeclaredBy(owner: LintedClass): Member[] {
  const { module, kind, index } = owner;
  if (kind || module.isClass) return ownMembersOf(module);
  if (!module.calls.some(({ name }) => name === 'included' || name === 'prepended')) return [];
  const includer = index
    .descendantsOf(module)
    .find(({ chain, isClass }) => isClass && chain.includes(module));
  return includer ? ownMembersOf(includer).filter(({ site }) => isInside(owner, site)) : [];
}

// An argument of a field's block may be one that its connection, an extension or its resolver has.
function repeatedArgumentsOf(
  owner: LintedClass,
  field: Member,
  mergesResolver: () => boolean,
): Duplicate[] {
  const resolver = resolverOf(field);
  const ofResolver = resolver ? argumentsOfResolver(owner.interpreter, resolver) : [];
  return field.details.arguments.flatMap((argument): Duplicate | [] => {
    const { name = '' } = argument;
    const isSame = (other: Member): boolean =>
      other.name === name &&
      ![other, argument].some((each) => each.isConditional || mayBeHidden(owner, each));
    const range = rangeOfMember(owner, argument);
    if (!range) return [];
    if (argumentsFromExtensions(field).some(isSame)) {
      return {
        kind: 'argument',
        name,
        range,
        origin: 'by the connection or an extension of the field',
      };
    }
    return ofResolver.some(isSame) && !mergesResolver()
      ? { kind: 'argument', name, range, origin: "by the field's resolver" }
      : [];
  });
}

export function duplicatesIn(context: FileContext): Duplicate[] {
  // Before 1.13, a later definition replaced what a concern or a hook had defined.
  const allowsOverride = (): boolean => isGemOlderThan(context, '1.13') === true;
  // From 2.0, a field's own argument replaces its resolver's again.
  const mergesResolver = (): boolean => allowsOverride() || isGemOlderThan(context, '2') === false;
  return lintedClassesIn(context).flatMap((owner) => {
    const members = membersDeclaredBy(owner);
    const fields = members.filter(
      (member) => member.hasBlock && member.details.arguments.length > 0,
    );
    const repeated = fields.flatMap((field) => repeatedArgumentsOf(owner, field, mergesResolver));
    return [
      ...[members, ...fields.map(({ details }) => details.arguments)].flatMap((each) =>
        duplicatesAmong(owner, each, allowsOverride),
      ),
      ...(repeated.length > 0 && allowsOverride() ? [] : repeated),
    ];
  });
}
