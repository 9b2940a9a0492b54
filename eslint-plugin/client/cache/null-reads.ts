import { isLocal } from '../../documents/directives.js';
import { tryAround } from '../../flow/rejections.js';
import { functionAt } from '../../flow/scope/functions.js';
import { usesOf, usesOfArgument, type Use } from '../../flow/uses/follow.js';
import { nameOf, unwrap, wrapped, type Node } from '../../syntax/estree.js';
import type { FileContext } from '../../syntax/types.js';
import { calledName } from '../mutations/hooks.js';
import { cacheAccessesIn, type CacheAccess } from './accesses.js';
import { usesApolloClient2 } from './cached-values.js';

/** The names of the calls of `readQuery` and `readFragment` whose result is used as if it were never null. */
export function uncheckedReadsIn(context: FileContext): Node[] {
  return cacheAccessesIn(context, 'readQuery', 'readFragment')
    .filter(
      (read) => isUnchecked(context, read) && !isLocalState(read) && !usesApolloClient2(context),
    )
    .map(({ call }) => calledName(call));
}

function isUnchecked(context: FileContext, { call }: CacheAccess): boolean {
  const own = usesOf(context, call).filter(({ within }) => within.length === 0);
  const uses = [...own, ...own.flatMap((use) => usesOfDraft(context, use))];
  const isChecked = (use: Use): boolean =>
    use.kind === 'tested' ||
    use.kind === 'lost' ||
    (use.kind === 'passed' &&
      use.path.length === 0 &&
      /^(?:assert|ensure|invariant|is[A-Z])/.test(nameOf(use.node.callee) ?? ''));
  // A part that is tested, as in `data?.list`, vouches for the whole.
  const isGuard = (use: Use): boolean =>
    isChecked(use) && (use.path.length === 0 || !throwsOnNull(firstReadIn(use.node)));
  if (uses.some(isGuard) || hasFallback(call)) return false;
  return uses.some(
    ({ kind, path, node }) =>
      kind === 'read' && path.length === 1 && throwsOnNull(node) && !tryAround(node),
  );
}

// Immer calls its recipe with null, too.
function usesOfDraft(context: FileContext, use: Use): readonly Use[] {
  if (use.kind !== 'passed' || use.path.length > 0 || nameOf(use.node.callee) !== 'produce')
    return [];
  const recipe = use.node.arguments[1] && functionAt(context, use.node.arguments[1]);
  return recipe ? usesOfArgument(context, recipe, 0) : [];
}

function hasFallback(call: Node): boolean {
  return wrapped(call).parent?.type === 'LogicalExpression';
}

function firstReadIn(expression: Node): Node {
  let node = unwrap(expression);
  while (node.type === 'MemberExpression' && unwrap(node.object).type === 'MemberExpression')
    node = unwrap(node.object);
  return node;
}

function throwsOnNull(read: Node): boolean {
  const whole =
    read.type === 'MemberExpression'
      ? !read.optional && read.object
      : read.type === 'Property' && wholeOf(read.parent);
  // `data ?? {}` and a spread copy are objects whatever the read gave.
  return whole !== false && !/^(?:Logical|Object)Expression$/.test(whole ? unwrap(whole).type : '');
}

const wholeOf = ({ parent }: Node): Node | null =>
  parent?.type === 'VariableDeclarator' ? parent.init : null;

// An app writes its local state when it starts.
function isLocalState({ documents }: CacheAccess): boolean {
  return documents().sources.some(({ ast }) =>
    ast.definitions.some(
      (node) => node.kind === 'OperationDefinition' && node.selectionSet.selections.every(isLocal),
    ),
  );
}
