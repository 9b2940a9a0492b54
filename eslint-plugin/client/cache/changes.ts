import type { AST } from 'vue-eslint-parser';
import { CHANGES_ARGUMENT, CHANGES_ARRAY } from '../../flow/built-ins.js';
import { lodashFunctionOf } from '../../flow/scope/lodash.js';
import { hasTemplate, templateNodesOfType } from '../../flow/scope/vue-templates.js';
import { valuesOf } from '../../flow/values/evaluate.js';
import {
  calleeNameOf,
  keyOf,
  methodOf,
  unwrap,
  type Call,
  type Node,
} from '../../syntax/estree.js';
import { nodesOfType, type NodeOf } from '../../syntax/nodes.js';
import type { FileContext } from '../../syntax/types.js';
import { cacheSourceOf, usesApolloCache, usesApolloClient2 } from './cached-values.js';
import { reactiveVariableChanged } from './reactive-variables.js';

/** Code that changes, in place, an object or an array that belongs to the cache. */
export interface CacheChange {
  /** The assigned or deleted member, or the name of the function called. */
  readonly node: Node;
  /** The call, where an array's own method makes the change. */
  readonly call?: Call;
  /** The function, option or reactive variable that gave the data. */
  readonly source: string;
  readonly isVariable?: true;
}

type Change = Pick<CacheChange, 'node' | 'call'> & { readonly changed: Node };

const TELLTALE =
  /Quer(?:y\s*[(<:]|ies\b)|Fragment\s*[(<]|\.query\s*[(<]|\bapollo:|\.modify\s*[(<]|[tT]ypePolic|FieldPolicy|keyArgs|updateQuery|GQL\b|Var\s*[(<]/;
const LODASH_CHANGES =
  /^(?:assign|assignIn|defaults|defaultsDeep|extend|fill|merge|mergeWith|pull|pullAll|pullAt|remove|reverse|set|unset|update)$/;

export function cacheChangesIn(context: FileContext): CacheChange[] {
  if (!TELLTALE.test(context.sourceCode.text)) return [];
  return [...memberChanges(context), ...callChanges(context)].flatMap(
    ({ changed, ...change }): CacheChange[] => {
      const values = valuesOf(context, changed);
      const source = cacheSourceOf(context, values);
      if (!source) {
        const variable = reactiveVariableChanged(context, values, change.node);
        return variable ? [{ ...change, source: variable, isVariable: true }] : [];
      }
      const isAllowed = !usesApolloCache(context) || usesApolloClient2(context);
      return isAllowed ? [] : [{ ...change, source }];
    },
  );
}

function inScriptAndTemplate<Type extends 'AssignmentExpression' | 'CallExpression'>(
  context: FileContext,
  type: Type,
): NodeOf<Type>[] {
  const inTemplate = hasTemplate(context) ? templateNodesOfType<NodeOf<Type>>(context, type) : [];
  return [...nodesOfType(context, type), ...inTemplate];
}

function memberChanges(context: FileContext): Change[] {
  const targets = [
    ...inScriptAndTemplate(context, 'AssignmentExpression').map(({ left }) => left),
    ...nodesOfType(context, 'UpdateExpression').map(({ argument }) => argument),
    ...nodesOfType(context, 'UnaryExpression').flatMap(({ operator, argument }) =>
      operator === 'delete' ? argument : [],
    ),
    ...nodesOfType(context, 'ArrayPattern').flatMap(({ elements }) => elements),
    ...nodesOfType(context, 'ObjectPattern').flatMap(({ properties }) =>
      properties.map(({ value }) => value),
    ),
    ...templateNodesOfType<AST.VStartTag>(context, 'VStartTag').map(modelOf),
  ];
  return targets.flatMap((target) => {
    const node = target && unwrap(target);
    return node?.type === 'MemberExpression' ? { node, changed: node.object } : [];
  });
}

// What `v-model` assigns to, unless the user cannot type there.
function modelOf({ attributes }: AST.VStartTag): Node | undefined {
  if (attributes.some(({ key }) => key.name === 'disabled' || key.name === 'readonly')) return;
  const model = attributes.find(
    (each): each is AST.VDirective => each.directive && each.key.name.name === 'model',
  );
  return (model?.value?.expression as Node | null | undefined) ?? undefined;
}

function callChanges(context: FileContext): Change[] {
  return inScriptAndTemplate(context, 'CallExpression').flatMap((call): Change[] => {
    const [callee, [first]] = [unwrap(call.callee), call.arguments];
    if (first && changesArgument(context, call)) return [{ node: callee, changed: first }];
    if (callee.type !== 'MemberExpression' || !CHANGES_ARRAY.has(keyOf(callee))) return [];
    return [{ node: callee.property, changed: callee.object, call }];
  });
}

function changesArgument(context: FileContext, call: Call): boolean {
  if (CHANGES_ARGUMENT.has(calleeNameOf(call))) return true;
  if (/^\$(?:set|delete)$/.test(methodOf(call) ?? '')) return true;
  return LODASH_CHANGES.test(lodashFunctionOf(context, call) ?? '');
}
