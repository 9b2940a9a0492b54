import { graphqlNameOf, ownSettingsOf } from '../../graphql-ruby/settings.js';
import { is } from '../../parsers/ruby-nodes.js';
import {
  assignsName,
  isBaseName,
  isFullyRead,
} from '../../project/ruby-servers/indexed-classes.js';
import type { Edit, FileContext, Name } from '../../syntax/types.js';
import { lintedClassesIn, type LintedClass } from '../classes.js';

/** Whether the class serves only as a superclass. */
export function isBaseType({ name, module, index }: LintedClass): boolean {
  if (ownSettingsOf(module).has('graphql_name')) return false;
  return (
    isBaseName(name.text) ||
    /\bBase::\w+$/.test(module.name ?? '') ||
    index.descendantsOf(module).length > 0
  );
}

/** An object type that is named after its Ruby class. */
export interface UnnamedType {
  readonly className: Name;
  readonly graphqlName: string;
  readonly addName: Edit | undefined;
}

function addName({ tree, node }: LintedClass, name: string): Edit | undefined {
  const first = is(node.body, 'StatementsNode') ? node.body.body[0] : undefined;
  if (!first || !is(node, 'ClassNode') || !node.superclass) return undefined;
  const lineEnd = tree.text.indexOf('\n', tree.rangeOf(node.superclass.location)[1]) + 1;
  const [start] = tree.rangeOf(first.location);
  const indent = tree.text.slice(tree.text.lastIndexOf('\n', start) + 1, start);
  if (lineEnd === 0 || lineEnd > start || indent.trim()) return undefined;
  const newline = tree.text[lineEnd - 2] === '\r' ? '\r\n' : '\n';
  return { range: [lineEnd, lineEnd], text: `${indent}graphql_name '${name}'${newline}` };
}

export function unnamedTypesIn(context: FileContext): UnnamedType[] {
  return lintedClassesIn(context).flatMap((owner) => {
    const { kind, module, interpreter, name } = owner;
    if (kind !== 'object' || assignsName(owner) || !isFullyRead(module) || isBaseType(owner))
      return [];
    const graphqlName = graphqlNameOf(interpreter, module);
    // Any other name is its superclass's.
    if (graphqlName !== name.text.replace(/Type$/, '')) return [];
    return { className: name, graphqlName, addName: addName(owner, graphqlName) };
  });
}
