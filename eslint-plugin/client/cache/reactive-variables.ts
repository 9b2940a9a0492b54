import { importOf } from '../../flow/scope/variables.js';
import { valuesOf } from '../../flow/values/evaluate.js';
import type { Values } from '../../flow/values/model.js';
import { declarationOf } from '../../project/modules/declarations.js';
import { functionAround, nameOf, type Node } from '../../syntax/estree.js';
import { callsNamed } from '../../syntax/named-nodes.js';
import type { FileContext } from '../../syntax/types.js';
import { declarationImported } from '../invocations.js';

/**
 * The name of the reactive variable whose value is among `values`. It is not frozen, so a `change`
 * does no harm where the same function goes on to set a new object, which tells the readers.
 */
export function reactiveVariableChanged(
  context: FileContext,
  values: Values,
  change: Node,
): string | undefined {
  for (const { kind, node } of values) {
    if (kind !== 'opaque' || node.type !== 'CallExpression') continue;
    const [first] = node.arguments;
    const variable = nameOf(node.callee) === 'useReactiveVar' ? first : !first && node.callee;
    const name = variable && nameOf(variable);
    if (!name || (!first && !isReactiveVariable(context, variable))) continue;
    const isReplaced = callsNamed(context, name).some(
      (call) =>
        functionAround(call) === functionAround(change) &&
        call.arguments.some((given) =>
          valuesOf(context, given).some((value) => value.kind !== 'opaque'),
        ),
    );
    if (!isReplaced) return name;
  }
  return undefined;
}

function isReactiveVariable(context: FileContext, expression: Node): boolean {
  const imported = importOf(context, expression);
  if (!imported) {
    return valuesOf(context, expression).some(
      ({ node }) => node.type === 'CallExpression' && nameOf(node.callee) === 'makeVar',
    );
  }
  // The usual name spares a look at every imported function.
  if (!imported.name.endsWith('Var')) return false;
  const { value, path } = declarationImported(context, imported);
  const maker =
    value.kind === 'call' && declarationOf(context, { value: value.callee, path }).value;
  return maker !== false && maker.kind === 'import' && maker.name === 'makeVar';
}
