import { isResolverKind, kindOfClass } from '../../graphql-ruby/kinds.js';
import { is } from '../../parsers/ruby-nodes.js';
import { parametersOf } from '../../ruby/interpreter/parameters.js';
import { methodAmong, type Method } from '../../ruby/interpreter/values.js';
import type { Edit, FileContext, Name } from '../../syntax/types.js';
import { isInside, lintedClassesIn, siteOf, type LintedClass } from '../classes.js';
import { outcomesOfMethod } from './outcomes.js';

/** A `ready?` or `authorized?` that gives `nil` when it means to let the call through. */
export interface NilGuard {
  readonly name: Name;
  /** Whether it decides who sees an object or a field, and not whether a resolver runs. */
  readonly hidesValues: boolean;
  readonly endWithSuper: Edit | undefined;
}

function guardsResolvers({ kind, module, index }: LintedClass): boolean {
  if (module.isClass) return isResolverKind(kind);
  return index.descendantsOf(module).some((includer) => isResolverKind(kindOfClass(includer)));
}

/** The call of `super` that hands on what graphql-ruby passed, if the method's parameters allow one. */
function superCallOf(
  { module }: LintedClass,
  method: Method,
  hidesValues: boolean,
): string | undefined {
  const { name, node, owner } = method;
  const ancestors = owner.attached ? module.singletonAncestors : module.ancestors;
  const inherited = methodAmong(ancestors.slice(ancestors.indexOf(owner) + 1), name);
  const [own, wanted] = [node, inherited?.node].map((each) => each && parametersOf(each));
  const positional = own ? [...own.requireds, ...own.optionals, ...own.posts] : [];
  const isRestHandedOn = (list: typeof own): boolean =>
    !!list?.rest || is(list?.keywordRest, 'ForwardingParameterNode');
  if (hidesValues)
    return positional.length === (owner.attached ? 2 : 3) || isRestHandedOn(own)
      ? 'super'
      : undefined;
  // The inherited method must take whatever this one does.
  const takesAny =
    !inherited || (!!wanted?.keywordRest && !wanted.keywords.length && !wanted.requireds.length);
  if (!takesAny && (own || wanted)) return undefined;
  if (!own || (positional.length === 0 && !own.rest)) return 'super';
  // `def authorized?(inputs)` has the keywords as one hash, which a bare `super` would pass as it is.
  const isOneHash =
    own.requireds.length === 1 && positional.length === 1 && !own.rest && !own.keywordRest;
  return isOneHash && is(positional[0], 'RequiredParameterNode')
    ? `super(**${positional[0].name})`
    : undefined;
}

function endWith(
  { tree }: LintedClass,
  { node }: Method,
  call: string | undefined,
): Edit | undefined {
  if (!call) return undefined;
  if (!is(node, 'DefNode') || !node.endKeywordLoc || !is(node.body, 'StatementsNode'))
    return undefined;
  const [end] = tree.rangeOf(node.endKeywordLoc);
  const lineStart = tree.text.lastIndexOf('\n', end) + 1;
  const indent = tree.text.slice(lineStart, end);
  const newline = tree.text[lineStart - 2] === '\r' ? '\r\n' : '\n';
  return indent.trim()
    ? undefined
    : { range: [lineStart, lineStart], text: `${indent}  ${call}${newline}` };
}

function guardsOf(owner: LintedClass): { method?: Method; hidesValues: boolean }[] {
  const { module, kind } = owner;
  return [
    { method: module.methods.get('ready?'), hidesValues: false },
    { method: module.methods.get('authorized?'), hidesValues: kind === 'field' },
    {
      method:
        kind === 'object' || isResolverKind(kind)
          ? module.singleton.methods.get('authorized?')
          : undefined,
      hidesValues: true,
    },
  ];
}

export function nilGuardsIn(context: FileContext): NilGuard[] {
  return lintedClassesIn(context, /\b(?:ready|authorized)\?/).flatMap((owner) =>
    guardsOf(owner).flatMap(({ method, hidesValues }): NilGuard | [] => {
      const node = method?.node;
      if (!method || !node || !isInside(owner, siteOf(method))) return [];
      const outcomes = outcomesOfMethod(method.owner, method);
      // Where some path gives a value, `nil` may be the way to refuse all others.
      const neverPasses =
        !outcomes.has('other') && (outcomes.has('nil') || outcomes.has('fallthrough'));
      if (!neverPasses || !(hidesValues || guardsResolvers(owner))) return [];
      const range = owner.tree.rangeOf(is(node, 'DefNode') ? node.nameLoc : node.openingLoc);
      const call = outcomes.has('nil') ? undefined : superCallOf(owner, method, hidesValues);
      return {
        name: { text: method.name, range },
        hidesValues,
        endWithSuper: endWith(owner, method, call),
      };
    }),
  );
}
