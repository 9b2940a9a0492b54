import { valuesOf } from '../../flow/values/evaluate.js';
import { nameOf, type Node } from '../../syntax/estree.js';
import { callsNamed } from '../../syntax/named-nodes.js';
import type { FileContext } from '../../syntax/types.js';
import type { Library } from '../library.js';

const CHANGES_WITH_PAGE =
  /^(?:data|edges|nodes|pageInfo|(?:end|start)Cursor|(?:is)?[lL]oading\w*|fetching)$/;
const STAYS_THE_SAME =
  /^(?:fetchMore|refetch|load(?:Next|Previous)|has(?:Next|Previous)(?:Page)?)$/;

/** React's effects, which run after each result of any library's query if they depend on it. */
export const react: Library = {
  callbacks: (context) =>
    callsNamed(context, 'useEffect', 'useLayoutEffect').flatMap(({ arguments: [node, list] }) => {
      const dependencies = list?.type === 'ArrayExpression' ? list.elements : [];
      const runsOnResult =
        !list || dependencies.some((each) => each && changesWithPage(context, each));
      return node && runsOnResult ? { node, name: 'useEffect', runsOnResult } : [];
    }),
};

function changesWithPage(context: FileContext, dependency: Node): boolean {
  if (CHANGES_WITH_PAGE.test(nameOf(dependency) ?? '')) return true;
  return valuesOf(context, dependency).some((value) => {
    if (value.kind !== 'opaque' || value.node.type !== 'CallExpression') return false;
    const isOfQuery = /^use\w*(?:Query|Fragment)$/.test(nameOf(value.node.callee) ?? '');
    return isOfQuery && !STAYS_THE_SAME.test(value.path.at(-1) ?? '');
  });
}
