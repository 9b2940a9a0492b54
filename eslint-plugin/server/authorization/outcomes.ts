// How an expression can end, as far as telling `nil` from a refusal and from any other value.
import { is, walk, type RubyNode } from '../../parsers/ruby-nodes.js';
import type { Method, RubyModule } from '../../ruby/interpreter/values.js';
import { isOnSelf } from '../../ruby/syntax.js';
import { projectMethodOf } from '../classes.js';

/**
 * - `refusal`: it raises, or gives `false` or `[false, …]`.
 * - `fallthrough`: the `nil` of a guard such as `raise Denied unless admin?`, when it lets a call pass.
 * - `nil`: any other.
 */
export type Outcome = 'refusal' | 'fallthrough' | 'nil' | 'other';

const MAX_DEPTH = 40;
// Helpers are followed three deep.
const HELPER_COST = 12;
const MAX_STEPS = 2000;

class Reader {
  private steps = 0;

  constructor(private readonly module: RubyModule | undefined) {}

  ofMethod({ node }: Method, depth: number): Outcome[] {
    if (!node) return ['other'];
    const outcomes = this.of(node.body, depth);
    walk(node.body, true, (inner) => {
      if (is(inner, 'DefNode') || is(inner, 'LambdaNode')) return undefined;
      if (is(inner, 'ReturnNode')) outcomes.push(...this.of(inner, depth));
      return true;
    });
    return outcomes;
  }

  of(node: RubyNode | null | undefined, depth: number): Outcome[] {
    const inner = (child: RubyNode | null | undefined): Outcome[] => this.of(child, depth + 1);
    if (depth > MAX_DEPTH || ++this.steps > MAX_STEPS) return ['other'];
    if (!node || is(node, 'NilNode')) return ['nil'];
    if (is(node, 'FalseNode')) return ['refusal'];
    if (is(node, 'StatementsNode')) return inner(node.body.at(-1));
    if (is(node, 'ParenthesesNode')) return inner(node.body);
    if (is(node, 'ElseNode')) return inner(node.statements);
    if (is(node, 'BeginNode')) return inner(node.elseClause ?? node.statements);
    if (is(node, 'ReturnNode')) return inner(node.arguments_?.arguments_[0]);
    if (is(node, 'ArrayNode')) return [is(node.elements[0], 'FalseNode') ? 'refusal' : 'other'];
    if (is(node, 'IfNode') || is(node, 'UnlessNode')) {
      const otherwise = is(node, 'IfNode') ? node.subsequent : node.elseClause;
      const taken = inner(node.statements);
      if (otherwise) return [...taken, ...inner(otherwise)];
      const isGuard = taken.every((outcome) => outcome === 'refusal' || outcome === 'fallthrough');
      return [...taken, isGuard ? 'fallthrough' : 'nil'];
    }
    if (!is(node, 'CallNode') || !isOnSelf(node)) return ['other'];
    if (/^(?:raise|fail)(?:$|_)/.test(node.name) && !this.helper(node.name)) return ['refusal'];
    const helper = this.helper(node.name);
    return helper ? this.ofMethod(helper, depth + HELPER_COST) : ['other'];
  }

  private helper(name: string): Method | undefined {
    return this.module && projectMethodOf(this.module, name);
  }
}

/** Calls of `module`'s other methods are followed. */
export function outcomesOfMethod(module: RubyModule, method: Method): Set<Outcome> {
  return new Set(new Reader(module).ofMethod(method, 0));
}

export function mayBeNil(node: RubyNode): boolean {
  return new Reader(undefined).of(node, 0).includes('nil');
}
