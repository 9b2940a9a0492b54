import { keyOf, nameOf, unwrap, type Node } from '../../syntax/estree.js';
import type { FileContext } from '../../syntax/types.js';
import { ownerBehind } from './components.js';
import { importOf, variableOf, type Import } from './variables.js';

/** The imported class of which an expression is an instance, by its type or by Angular's `inject`. */
export function importedClassOf(context: FileContext, expression: Node): Import | undefined {
  const node = unwrap(expression);
  const declaration =
    node.type === 'MemberExpression'
      ? fieldAt(context, node)
      : variableOf(context, node)?.defs[0]?.name;
  const annotation =
    declaration && 'typeAnnotation' in declaration ? declaration.typeAnnotation : undefined;
  const type = annotation?.type === 'TSTypeAnnotation' ? annotation.typeAnnotation : undefined;
  if (type?.type === 'TSTypeReference') return importOf(context, type.typeName);

  const holder = declaration?.type === 'Identifier' ? declaration.parent : declaration;
  const value =
    holder?.type === 'PropertyDefinition'
      ? holder.value
      : holder?.type === 'VariableDeclarator'
        ? holder.init
        : node;
  const isInjected = value?.type === 'CallExpression' && nameOf(value.callee) === 'inject';
  return isInjected && value.arguments[0] ? importOf(context, value.arguments[0]) : undefined;
}

// A class's field, or the constructor's parameter that declares one.
function fieldAt(context: FileContext, access: Node & { object: Node }): Node | undefined {
  const [owner, key] = [ownerBehind(context, access.object), keyOf(access)];
  for (const member of owner?.type === 'ClassBody' ? owner.body : []) {
    if (member.type === 'PropertyDefinition' && keyOf(member) === key) return member;
    if (member.type !== 'MethodDefinition' || member.kind !== 'constructor') continue;
    for (const each of member.value.params) {
      if (each.type === 'TSParameterProperty' && nameOf(each.parameter) === key)
        return each.parameter;
    }
  }
  return undefined;
}
