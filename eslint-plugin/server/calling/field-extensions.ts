import { descendsFrom } from '../../graphql-ruby/kinds.js';
import { is, kindOf, walk, type RubyNodeOf } from '../../parsers/ruby-nodes.js';
import { isGemOlderThan } from '../../project/ruby-servers/application-search.js';
import type { Method } from '../../ruby/interpreter/values.js';
import { constantPathOf } from '../../ruby/syntax.js';
import type { FileContext, Name } from '../../syntax/types.js';
import {
  isInside,
  lintedClassesIn,
  methodsReachedFrom,
  projectMethodOf,
  siteOf,
  type LintedClass,
} from '../classes.js';

type Write = RubyNodeOf<
  'InstanceVariableWriteNode' | 'InstanceVariableOrWriteNode' | 'InstanceVariableOperatorWriteNode'
>;

const SETUP = ['initialize', 'apply', 'after_define'];

function writesIn({ node: root }: Method): Write[] {
  const writes: Write[] = [];
  walk(root?.body ?? null, true, (node) => {
    // In these, the variables are another object's.
    if (is(node, 'CallNode') && /^(?:instance|class)_(?:eval|exec)$|^define_/.test(node.name))
      return undefined;
    if (/^InstanceVariable(?:Or|Operator)?WriteNode$/.test(kindOf(node)))
      writes.push(node as Write);
    return is(node, 'DefNode') ? undefined : true;
  });
  return writes;
}

function isFrozenExtension(context: FileContext, { module, node }: LintedClass): boolean {
  const superclass = is(node, 'ClassNode') ? constantPathOf(node.superclass).at(-1) : undefined;
  if (
    !descendsFrom(module, 'GraphQL::Schema::FieldExtension') &&
    !superclass?.endsWith('FieldExtension')
  )
    return false;
  if (['freeze', 'after_define_apply'].some((name) => projectMethodOf(module, name))) return false;
  // It used to be `initialize` that froze it.
  return !projectMethodOf(module, 'initialize') || !isGemOlderThan(context, '1.13.5');
}

/** The instance variables that a field extension assigns while a query runs. */
export function extensionWritesIn(context: FileContext): Name[] {
  return lintedClassesIn(context, /@\w+ *\S{0,2}=/)
    .filter((owner) => isFrozenExtension(context, owner))
    .flatMap((owner) => {
      const { module, tree } = owner;
      const preset = new Set(
        [...methodsReachedFrom(module, SETUP)].flatMap(writesIn).map(({ name }) => name),
      );
      return (
        [...methodsReachedFrom(module, ['resolve', 'after_resolve'])]
          .filter((method) => isInside(owner, siteOf(method)))
          .flatMap(writesIn)
          // `||=` assigns nothing to a variable that has a value.
          .filter((node) => !(is(node, 'InstanceVariableOrWriteNode') && preset.has(node.name)))
          .map((node) => ({ text: node.name, range: tree.rangeOf(node.nameLoc) }))
      );
    });
}
