import { is } from '../../parsers/ruby-nodes.js';
import type { FileContext, Name } from '../../syntax/types.js';
import { classesWith, methodsNamed, nodesUnder } from '../code.js';

/** The instance variables that a field extension assigns while a query runs. */
export function extensionWritesIn(context: FileContext): Name[] {
  return classesWith(context, /FieldExtension/)
    .filter(
      ({ body }) =>
        body.superclass.at(-1)?.endsWith('FieldExtension') &&
        !body.methods.has('initialize') &&
        !body.methods.has('freeze'),
    )
    .flatMap((owner) =>
      methodsNamed(owner, /^(?:after_)?resolve$/)
        .flatMap(nodesUnder)
        .flatMap((node) =>
          is(node, 'InstanceVariableWriteNode') ||
          is(node, 'InstanceVariableOrWriteNode') ||
          is(node, 'InstanceVariableOperatorWriteNode')
            ? { text: node.name, range: owner.tree.rangeOf(node.nameLoc) }
            : [],
        ),
    );
}
