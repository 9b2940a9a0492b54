import { isTestFile } from '../project/ownership/index.js';
import type { Node } from '../syntax/estree.js';
import { nodesOfType } from '../syntax/nodes.js';
import type { FileContext } from '../syntax/types.js';

// It names one type, and stops where the key belongs. A shared helper takes the type as an argument.
const PREFIX = /\bgid:\/\/[\w-]+\/\w[\w:]*\/$/;
const PATTERN = /\bgid:\\\/\\\/[\w-]+\\\/\w[\w:]*\\\//;

/** The strings and patterns with which a script builds or takes apart the Global IDs of one type. */
export function globalIdPrefixesIn(context: FileContext): Node[] {
  if (!context.sourceCode.text.includes('gid:')) return [];
  // Tests make up IDs, as a server would.
  if (isTestFile(context)) return [];
  return [
    ...nodesOfType(context, 'Literal').filter((node) =>
      'regex' in node ? PATTERN.test(node.regex.pattern) : PREFIX.test(String(node.value)),
    ),
    ...nodesOfType(context, 'TemplateLiteral').filter(({ quasis }) =>
      quasis.some(({ value }) => PREFIX.test(value.raw)),
    ),
  ];
}
