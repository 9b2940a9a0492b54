import { readDefinition } from '../../graphql-ruby/member-calls.js';
import type { RubyNode } from '../../parsers/ruby-nodes.js';
import { settingOf } from '../../ruby/bodies.js';
import { literalOf } from '../../ruby/syntax.js';
import type { Method, RubyClass } from '../code.js';

/** A method that gives a field its value, with the field's type. */
export interface ResolvingMethod {
  readonly method: Method;
  readonly type: RubyNode | undefined;
}

/** Whether the class serves the mutation root, which may be through a namespace or a plain resolver. */
export function servesMutations({ body, kind }: RubyClass): boolean {
  return (
    kind === 'mutation' ||
    [...body.namespace, ...body.superclass, body.name?.text ?? ''].some((name) =>
      /Mutation/.test(name),
    )
  );
}

/** The methods of a type that resolve its fields, or a resolver's `resolve`. None for a mutation. */
export function resolvingMethodsOf(owner: RubyClass): ResolvingMethod[] {
  const { body, kind } = owner;
  if (!kind || servesMutations(owner)) return [];
  if (kind === 'resolver') {
    const type = settingOf(body, 'type');
    return [...body.methods.values()]
      .filter(({ name }) => /^resolve(?:_with_lookahead)?$/.test(name))
      .map((method) => ({ method, type }));
  }
  const methods = new Map<Method, RubyNode | undefined>();
  for (const call of body.calls.filter(({ name }) => name === 'field')) {
    const { positional, option } = readDefinition(call, false);
    const method = body.methods.get(literalOf(option('resolver_method') ?? positional[0]) ?? '');
    if (method && !option('resolver')) methods.set(method, option('type') ?? positional[1]);
  }
  return Array.from(methods, ([method, type]) => ({ method, type }));
}
