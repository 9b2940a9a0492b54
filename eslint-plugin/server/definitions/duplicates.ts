import { groupBy } from '../../common/collections.js';
import { typeOfMember } from '../../graphql-ruby/fields.js';
import type { Member } from '../../graphql-ruby/member.js';
import { instanceMethodOf, ownMembersOf, withSimilarNames } from '../../graphql-ruby/members.js';
import { gemVersionOf } from '../../project/ruby-servers/application-search.js';
import { lintedRubyOf } from '../../project/ruby-servers/index.js';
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
  readonly first: Range | undefined;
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

export function duplicatesIn(context: FileContext): Duplicate[] {
  // Before 1.13, a later definition replaced what a concern or a hook had defined.
  const allowsOverride = (): boolean => {
    const server = lintedRubyOf(context)?.server;
    return /^(?:0\.|1\.(?:\d|1[0-2])\.)/.test((server && gemVersionOf(server)) ?? '');
  };
  return lintedClassesIn(context).flatMap((owner) => {
    const members = membersDeclaredBy(owner);
    return [
      members,
      ...members.filter(({ hasBlock }) => hasBlock).map(({ details }) => details.arguments),
    ].flatMap((each) => duplicatesAmong(owner, each, allowsOverride));
  });
}
