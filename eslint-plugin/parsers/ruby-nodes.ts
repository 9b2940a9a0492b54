import type * as Prism from '@ruby/prism/src/nodes.js';

export type RubyNode = Prism.Node;
export type Kind = keyof typeof Prism & `${string}Node`;
export type RubyNodeOf<Name extends Kind> = InstanceType<(typeof Prism)[Name]>;

// Prism's nodes carry no tag, its classes load late, and a bundler may rename them.
const kinds = new Map<unknown, string>();

export function kindOf(node: RubyNode): string {
  let kind = kinds.get(node.constructor);
  if (!kind) kinds.set(node.constructor, (kind = (node.toJSON() as { type: string }).type));
  return kind;
}

export function is<Name extends Kind>(
  node: RubyNode | null | undefined,
  kind: Name,
): node is RubyNodeOf<Name> {
  return !!node && kindOf(node) === kind;
}

/**
 * Visits `root` and all under it in source order, without recursion, since a chain of calls can be
 * thousands long. `visit` returns the state to visit a node's children in, or `undefined` to skip them.
 */
export function walk<State>(
  root: RubyNode | null,
  initial: State,
  visit: (node: RubyNode, state: State) => State | undefined,
): void {
  const nodes = root ? [root] : [];
  const states = [initial];
  for (let node = nodes.pop(); node; node = nodes.pop()) {
    const state = visit(node, states.pop() as State);
    if (state === undefined) continue;
    // `compactChildNodes` drops children in Prism 1.9.
    const children = node.childNodes();
    for (let index = children.length - 1; index >= 0; index--) {
      const child = children[index];
      if (!child) continue;
      nodes.push(child);
      states.push(state);
    }
  }
}
