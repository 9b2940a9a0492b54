import { isResolverKind, kindOfClass } from '../../graphql-ruby/kinds.js';
import { is } from '../../parsers/ruby-nodes.js';
import type { Method } from '../../ruby/interpreter/values.js';
import type { Edit, FileContext, Name } from '../../syntax/types.js';
import { isInside, lintedClassesIn, siteOf, type LintedClass } from '../classes.js';
import { outcomesOfMethod } from './outcomes.js';

/** A `ready?` or `authorized?` that gives `nil` when it means to let the call through. */
export interface NilGuard {
  readonly name: Name;
  readonly endWithSuper: Edit | undefined;
}

function guardsResolvers({ kind, module, index }: LintedClass): boolean {
  if (module.isClass) return isResolverKind(kind);
  return index.descendantsOf(module).some((includer) => isResolverKind(kindOfClass(includer)));
}

function endWithSuper({ tree }: LintedClass, { node }: Method): Edit | undefined {
  if (!is(node, 'DefNode') || !node.endKeywordLoc || !is(node.body, 'StatementsNode'))
    return undefined;
  const [end] = tree.rangeOf(node.endKeywordLoc);
  const lineStart = tree.text.lastIndexOf('\n', end) + 1;
  const indent = tree.text.slice(lineStart, end);
  const newline = tree.text[lineStart - 2] === '\r' ? '\r\n' : '\n';
  return indent.trim()
    ? undefined
    : { range: [lineStart, lineStart], text: `${indent}  super${newline}` };
}

export function nilGuardsIn(context: FileContext): NilGuard[] {
  return lintedClassesIn(context, /\b(?:ready|authorized)\?/).flatMap((owner) =>
    ['ready?', 'authorized?'].flatMap((text): NilGuard | [] => {
      const method = owner.module.methods.get(text);
      const node = method?.node;
      if (!method || !node || !isInside(owner, siteOf(method))) return [];
      const outcomes = outcomesOfMethod(owner.module, method);
      // Where some path gives a value, a plain `nil` is a way to refuse.
      const fallsThrough = outcomes.has('fallthrough');
      const neverPasses = outcomes.has('nil') && !outcomes.has('other');
      if (!(fallsThrough || neverPasses) || !guardsResolvers(owner)) return [];
      const range = owner.tree.rangeOf(is(node, 'DefNode') ? node.nameLoc : node.openingLoc);
      return {
        name: { text, range },
        endWithSuper: outcomes.has('nil') ? undefined : endWithSuper(owner, method),
      };
    }),
  );
}
