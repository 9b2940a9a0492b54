import { importOf, targetsOf, variableOf, type Import } from '../flow/scope/variables.js';
import { MAX_DEPTH } from '../parsers/limits.js';
import { keyOf, nameOf, unwrap, type Call, type Node } from '../syntax/estree.js';
import type { FileContext } from '../syntax/types.js';

/** Follows constants, their members and imports to the expression or the export behind `start`. */
export function followReference(context: FileContext, start: Node): Node | Import | undefined {
  let steps = 0;
  const follow = (expression: Node | undefined): Node | Import | undefined => {
    // Constants can name each other in a circle.
    if (!expression || ++steps > MAX_DEPTH) return undefined;
    const node = unwrap(expression);
    const imported = importOf(context, node);
    if (imported) return imported;
    if (node.type === 'Identifier') return follow(constantValueOf(context, node));
    if (node.type === 'MemberExpression') return follow(memberOf(follow(node.object), keyOf(node)));
    return (node.type === 'CallExpression' && requiredBy(node)) || node;
  };
  return follow(start);
}

function constantValueOf(context: FileContext, name: Node): Node | undefined {
  const variable = variableOf(context, name);
  const declaration = variable?.defs[0]?.node;
  if (!variable || declaration?.type !== 'VariableDeclarator') return undefined;
  const isSetOnce = declaration.id.type === 'Identifier' && targetsOf(variable).length === 1;
  return (isSetOnce && declaration.init) || undefined;
}

function memberOf(owner: Node | Import | undefined, key: string | undefined): Node | undefined {
  if (!owner || !('type' in owner) || owner.type !== 'ObjectExpression' || !key) return undefined;
  // A later spread or computed key may replace the member.
  const last = owner.properties.findLast((member) => (keyOf(member) ?? key) === key);
  return last?.type === 'Property' && keyOf(last) === key ? last.value : undefined;
}

function requiredBy({ callee, arguments: [path] }: Call): Import | undefined {
  const isRequire = nameOf(callee) === 'require' && path?.type === 'Literal';
  return isRequire ? { source: String(path.value), name: '*' } : undefined;
}
