import { is, walk, type RubyNode, type RubyNodeOf } from '../parsers/ruby-nodes.js';

/** The expressions whose value a method can return. */
export function returnedBy(method: RubyNodeOf<'DefNode'>): RubyNode[] {
  const pending: (RubyNode | null | undefined)[] = [method.body];
  walk(method.body, true, (node) => {
    // `return` leaves the method from within a block, but not from within a lambda.
    const isLambda = is(node, 'LambdaNode') || (is(node, 'CallNode') && node.name === 'lambda');
    if (isLambda || is(node, 'DefNode')) return undefined;
    const values = is(node, 'ReturnNode') ? node.arguments_?.arguments_ : undefined;
    if (values?.length === 1) pending.push(values[0]);
    return true;
  });

  const returned: RubyNode[] = [];
  while (pending.length > 0) {
    const node = pending.pop();
    if (!node) continue;
    const branches = branchesOf(node);
    if (branches) branches.forEach((branch) => pending.push(branch));
    else returned.push(node);
  }
  return returned;
}

// The parts that can give a compound expression its value.
function branchesOf(node: RubyNode): (RubyNode | null | undefined)[] | undefined {
  if (is(node, 'StatementsNode')) return [node.body.at(-1)];
  if (is(node, 'ParenthesesNode')) return [node.body];
  if (is(node, 'IfNode') || is(node, 'RescueNode')) return [node.statements, node.subsequent];
  if (is(node, 'UnlessNode')) return [node.statements, node.elseClause];
  if (is(node, 'CaseNode') || is(node, 'CaseMatchNode'))
    return [...node.conditions, node.elseClause];
  if (is(node, 'ElseNode') || is(node, 'WhenNode') || is(node, 'InNode')) return [node.statements];
  if (is(node, 'BeginNode')) return [node.elseClause ?? node.statements, node.rescueClause];
  if (is(node, 'RescueModifierNode')) return [node.expression, node.rescueExpression];
  if (is(node, 'AndNode') || is(node, 'OrNode')) return [node.right];
  return undefined;
}
