import { uniqueBy } from '../../common/collections.js';
import type { Member } from '../../graphql-ruby/member.js';
import { ownMembersOf } from '../../graphql-ruby/members.js';
import { is, type RubyNode } from '../../parsers/ruby-nodes.js';
import { nameOfParameter, parametersOf } from '../../ruby/interpreter/parameters.js';
import { perFile } from '../../syntax/per-file.js';
import type { Edit, Range } from '../../syntax/types.js';
import {
  isAbstractResolver,
  isInside,
  lintedClassesIn,
  rangeOfMember,
  siteOf,
  sourceOf,
  type LintedClass,
} from '../classes.js';
import { addLookaheadExtra } from './lookaheads.js';
import { methodCallsOf, type MethodCall } from './method-calls.js';

/** A way in which a method cannot take what graphql-ruby passes. */
export interface KeywordFault {
  /**
   * - `optional`: the keyword is required, and a client may leave its argument out.
   * - `argument`, `extra`: the method has no keyword for it.
   * - `unsupplied`: the keyword is required, and nothing passes it.
   * - `lookahead`: a field's method takes `lookahead:`, and the field does not ask for it.
   */
  readonly kind: 'optional' | 'argument' | 'extra' | 'unsupplied' | 'lookahead';
  readonly keyword: string;
  readonly method: string;
  readonly range: Range;
  readonly edit?: Edit;
}

interface Mismatch extends Pick<KeywordFault, 'kind' | 'keyword'> {
  readonly argument?: Member;
  readonly parameter?: RubyNode;
}

function mayBeLeftOut(argument: Member): boolean {
  const { options } = argument.details;
  const isStated =
    argument.option('required') === false && argument.given.get('required') !== 'nullable';
  return isStated && !options.isOpen && !options.has('default_value');
}

function mismatchesOf(call: MethodCall): Mismatch[] {
  const { method, extras, guards } = call;
  // A placeholder that subclasses replace.
  if (!method.node || /^[^\n]*\s*raise [\w:]*Implement/.test(sourceOf(method))) return [];
  const list = parametersOf(method.node);
  const parameters = new Map(list?.keywords.map((node) => [nameOfParameter(node), node]));
  const takesHash =
    parameters.size === 0 && (!!list?.rest || !!list?.requireds.length || !!list?.optionals.length);
  const takesAny =
    takesHash || (!!list?.keywordRest && !is(list.keywordRest, 'NoKeywordsParameterNode'));

  if (takesAny && parameters.size === 0) return [];

  const mismatches: Mismatch[] = [];
  const passed = new Set(extras);
  for (const argument of call.arguments) {
    const { keyword } = argument;
    if (keyword === undefined) continue;
    passed.add(keyword);
    const parameter = parameters.get(keyword);
    if (!parameter && !takesAny) mismatches.push({ kind: 'argument', keyword, argument });
    // A `ready?` that looks at the argument may refuse a call without it.
    const isGuarded = guards.includes(`:${keyword}`) || guards.includes(`${keyword}: nil`);
    if (is(parameter, 'RequiredKeywordParameterNode') && mayBeLeftOut(argument) && !isGuarded) {
      mismatches.push({ kind: 'optional', keyword, argument, parameter });
    }
  }
  for (const keyword of takesAny ? [] : extras) {
    if (!parameters.has(keyword)) mismatches.push({ kind: 'extra', keyword });
  }
  for (const [keyword, parameter] of parameters) {
    const isLookahead = keyword === 'lookahead' && !!call.field;
    const isNeeded = isLookahead || is(parameter, 'RequiredKeywordParameterNode');
    if (isNeeded && !passed.has(keyword) && !call.mayAlsoPass(keyword)) {
      mismatches.push({ kind: isLookahead ? keyword : 'unsupplied', keyword, parameter });
    }
  }
  return mismatches;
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
    return { range, edit: { range: [range[1], range[1]], text: ' nil' } };
  }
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

export const keywordFaultsIn = perFile((context): KeywordFault[] => {
  const faults = lintedClassesIn(context).flatMap((owner) =>
    methodCallsOf(owner).flatMap((call) =>
      mismatchesOf(call).flatMap((mismatch): KeywordFault | [] => {
        const where = call.isCertain() && place(owner, call, mismatch);
        const { kind, keyword } = mismatch;
        return where ? { kind, keyword, method: call.method.name, ...where } : [];
      }),
    ),
  );
  return uniqueBy(faults, ({ range, keyword, method }) => `${range[0]} ${keyword} ${method}`);
});
