import { MAX_DEPTH } from './limits.js';
import { is, walk, type RubyNode } from './ruby-nodes.js';

/** The most digits in a number, and terms in a chain of `&&` or `||`. Prism is quadratic in both. */
export const MAX_RUN = 5000;

const RUN_TOKEN = /(&&|\|\||\band\b|\bor\b)\s*|\\\r?\n|(?<![\w+/])\d\w*|\n/g;

/** Where the text has a run longer than `MAX_RUN`. It is asked before Prism can stall on it. */
export function findEndlessRun(text: string): number | undefined {
  if (text.length <= MAX_RUN) return undefined;
  let terms = 1;
  for (const { 0: token, 1: operator, index } of text.matchAll(RUN_TOKEN)) {
    if (token === '\n') terms = 1;
    else if (operator ? ++terms > MAX_RUN : token.length > MAX_RUN) return index;
  }
  return undefined;
}

/**
 * The first node that lies deeper than `MAX_DEPTH`. Brackets and all that closes with `end` nest;
 * the links of a chain of calls or of `elsif` do not.
 */
export function findTooDeep(program: RubyNode, text: string): RubyNode | undefined {
  // Of any two levels, one at least has such a token, so most files need no walk.
  if ((text.match(/[([{]|\bend\b/g)?.length ?? 0) < MAX_DEPTH / 2) return undefined;

  let found: RubyNode | undefined;
  const links = new Set<RubyNode | null>();
  walk(program, 0, (node, depth) => {
    if (is(node, 'CallNode')) links.add(node.receiver);
    if (is(node, 'IfNode')) links.add(node.subsequent);
    if (!encloses(node) || links.has(node)) return depth;
    if (depth < MAX_DEPTH) return depth + 1;
    found ??= node;
    return undefined;
  });
  return found;
}

function encloses(node: RubyNode): boolean {
  const { openingLoc, endKeywordLoc } = node as { openingLoc?: unknown; endKeywordLoc?: unknown };
  if (!(openingLoc ?? endKeywordLoc)) return false;
  return !is(node, 'StringNode') && !is(node, 'SymbolNode') && !is(node, 'InterpolatedStringNode');
}
