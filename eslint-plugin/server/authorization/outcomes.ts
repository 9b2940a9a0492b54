// How an expression can end, as far as telling `nil` from a refusal and from any other value.
import { is, walk, type RubyNode, type RubyNodeOf } from '../../parsers/ruby-nodes.js';
import { methodAmong, type Method, type RubyModule } from '../../ruby/interpreter/values.js';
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

  constructor(private readonly helper: (name: string) => Method | undefined) {}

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
    if (is(node, 'RescueNode'))
      return [...inner(node.statements), ...(node.subsequent ? inner(node.subsequent) : [])];
    if (is(node, 'BeginNode')) {
      return [
        ...inner(node.elseClause ?? node.statements),
        ...(node.rescueClause ? inner(node.rescueClause) : []),
      ];
    }
    if (is(node, 'ReturnNode')) return inner(node.arguments_?.arguments_[0]);
    if (is(node, 'ArrayNode')) return [is(node.elements[0], 'FalseNode') ? 'refusal' : 'other'];
    if (is(node, 'IfNode') || is(node, 'UnlessNode')) {
      const otherwise = is(node, 'IfNode') ? node.subsequent : node.elseClause;
      return orElse(inner(node.statements), otherwise && inner(otherwise));
    }
    if (is(node, 'CaseNode')) {
      const taken = node.conditions.flatMap((clause) =>
        inner((clause as RubyNodeOf<'WhenNode'>).statements),
      );
      return orElse(taken, node.elseClause && inner(node.elseClause));
    }
    if (is(node, 'AndNode')) return orElse(inner(node.right), null);
    if (!is(node, 'CallNode') || !isOnSelf(node)) return ['other'];
    if (/^(?:raise|fail)(?:$|_)/.test(node.name) && !this.helper(node.name)) return ['refusal'];
    const helper = this.helper(node.name);
    return helper ? this.ofMethod(helper, depth + HELPER_COST) : ['other'];
  }
}

// A condition around a guard may mean to refuse those who do not reach the guard.
function orElse(taken: readonly Outcome[], otherwise: readonly Outcome[] | null): Outcome[] {
  const isGuard = taken.every((outcome) => outcome === 'refusal');
  return [...taken, ...(otherwise ?? [isGuard ? 'fallthrough' : 'nil'])];
}

/** Calls of the other methods of `module`, which may be a singleton class, are followed. */
export function outcomesOfMethod(module: RubyModule, method: Method): Set<Outcome> {
  const owners = module.attached?.singletonAncestors;
  const helper = (name: string): Method | undefined =>
    owners ? methodAmong(owners, name) : projectMethodOf(module, name);
  return new Set(new Reader(helper).ofMethod(method, 0));
}

export function mayBeNil(node: RubyNode): boolean {
  return !is(node, 'AndNode') && new Reader(() => undefined).of(node, 0).includes('nil');
}
