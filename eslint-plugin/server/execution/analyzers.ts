import { is, type RubyNode } from '../../parsers/ruby-nodes.js';
import { argumentsOf, firstParameterOf, isVariable } from '../../ruby/syntax.js';
import type { FileContext, Range } from '../../syntax/types.js';
import { classesWith, methodsNamed, nodesUnder, textOf } from '../code.js';

export interface SyntaxRead {
  readonly reads: 'name' | 'arguments';
  readonly range: Range;
}

/** Where an analyzer judges a field by the text of the query. */
export function syntaxReadsIn(context: FileContext): SyntaxRead[] {
  return classesWith(context, /on_(?:enter|leave)_field/).flatMap((owner) =>
    methodsNamed(owner, /^on_(?:enter|leave)_field$/).flatMap((method) => {
      const node = firstParameterOf(method);
      const isRead = (each: RubyNode | null | undefined, name: string): each is RubyNode =>
        is(each, 'CallNode') && each.name === name && isVariable(each.receiver, node);
      const source = textOf(owner.tree, method);
      // A name is enough beside its type. A name such as `__schema` is the same on every type.
      const namesSuffice = /_definition\b|['":]__|introspection/i.test(source);
      const resolvesVariables = /variables|VariableIdentifier|arguments_for/.test(source);
      const at = (reads: SyntaxRead['reads'], { location }: RubyNode): SyntaxRead => ({
        reads,
        range: owner.tree.rangeOf(location),
      });
      return nodesUnder(method).flatMap((each) => {
        if (isRead(each, 'arguments'))
          return !resolvesVariables && /\.value\b/.test(source) ? at('arguments', each) : [];
        const name = operandsComparedBy(each).find((operand) => isRead(operand, 'name'));
        return name && !namesSuffice ? at('name', name) : [];
      });
    }),
  );
}

function operandsComparedBy(node: RubyNode): (RubyNode | null)[] {
  if (is(node, 'CaseNode')) return [node.predicate];
  const isComparison = is(node, 'CallNode') && /^(?:[=!]=|include\?|in\?)$/.test(node.name);
  return isComparison ? [node.receiver, ...argumentsOf(node).positional] : [];
}
