import { uniqueBy } from '../../common/collections.js';
import { ownMembersOf } from '../../graphql-ruby/members.js';
import { is } from '../../parsers/ruby-nodes.js';
import type { Edit, FileContext, Range } from '../../syntax/types.js';
import {
  isAbstractResolver,
  isInside,
  lintedClassesIn,
  rangeOfMember,
  siteOf,
  type LintedClass,
} from '../classes.js';
import { addLookaheadExtra } from './lookaheads.js';
import { methodCallsOf, type MethodCall } from './method-calls.js';
import { mismatchesOf, type Mismatch } from './mismatches.js';

/** A way in which a method cannot take what graphql-ruby passes. */
export interface KeywordFault {
  readonly kind: Mismatch['kind'];
  readonly keyword: string;
  /** For a `key`, the keyword that is meant. */
  readonly meant?: string;
  readonly method: string;
  readonly range: Range;
  readonly edit?: Edit;
}

// The place to mend is the method if it is here, and else what this class adds to the call.
function place(
  owner: LintedClass,
  call: MethodCall,
  { kind, argument, parameter }: Mismatch,
): Pick<KeywordFault, 'range' | 'edit'> | undefined {
  const { tree, module } = owner;
  const { method, field } = call;
  const { node } = method;
  if (kind === 'lookahead' && field) {
    const range = rangeOfMember(owner, field);
    return range && { range, edit: addLookaheadExtra(owner, field) };
  }
  if (node && isInside(owner, siteOf(method))) {
    if (!parameter)
      return { range: tree.rangeOf(is(node, 'DefNode') ? node.nameLoc : node.openingLoc) };
    const range = tree.rangeOf(parameter.location);
    // A check that compares with `nil` may let in a caller whom the error kept out.
    const isCheck = /^(?:ready|authorized)\?$/.test(method.name);
    return { range, edit: isCheck ? undefined : { range: [range[1], range[1]], text: ' nil' } };
  }
  if (kind === 'key' || kind === 'paging') return undefined;
  // What cannot be read may define the method anew.
  if (module.gaps.some(({ kind }) => kind !== 'member')) return undefined;
  const declared = [argument, field].flatMap((member) =>
    member && rangeOfMember(owner, member) ? member : [],
  );
  const range = declared[0] && rangeOfMember(owner, declared[0]);
  if (range) return { range };
  const isJudgedAbove = method.owner.isClass && !isAbstractResolver(owner, method.owner);
  const isOwn = !!argument && ownMembersOf(module).includes(argument);
  return field || (isJudgedAbove && !isOwn) ? undefined : { range: owner.name.range };
}

/** `callsOf` picks the calls to judge. */
export function keywordFaultsIn(context: FileContext, callsOf = methodCallsOf): KeywordFault[] {
  const faults = lintedClassesIn(context).flatMap((owner) =>
    callsOf(owner).flatMap((call) =>
      mismatchesOf(call).flatMap((mismatch): KeywordFault | [] => {
        const where = call.isCertain() && place(owner, call, mismatch);
        const { kind, keyword, meant } = mismatch;
        return where ? { kind, keyword, meant, method: call.method.name, ...where } : [];
      }),
    ),
  );
  return uniqueBy(faults, ({ range, keyword, method }) => `${range[0]} ${keyword} ${method}`);
}
