import { is, type RubyNode, type RubyNodeOf } from '../../parsers/ruby-nodes.js';
import { force, RubyHash, UNKNOWN, type Interpreter, type Scope, type Value } from './values.js';

type Parameters = RubyNodeOf<'ParametersNode'>;

export function parametersOf(node: { parameters: RubyNode | null }): Parameters | undefined {
  const list = is(node.parameters, 'BlockParametersNode')
    ? node.parameters.parameters
    : node.parameters;
  return is(list, 'ParametersNode') ? list : undefined;
}

/** Anonymous parameters are kept under their sign: `*`, `**`, `&` and `...`. */
export function nameOfParameter(node: RubyNode, sign = ''): string {
  return (node as { name?: string | null }).name ?? sign;
}

/** Gives the parameters of a method or block their values in `scope`. */
export function bind(
  interpreter: Interpreter,
  node: { parameters: RubyNode | null },
  scope: Scope,
  given: readonly Value[],
  block: Value = null,
): void {
  const { locals } = scope;
  const list = parametersOf(node);
  const isBlock = !scope.called;
  if (!list) {
    const isSpread = is(node.parameters, 'NumberedParametersNode') && node.parameters.maximum > 1;
    const [first = null, second = null] = isSpread ? spread(given, 2) : given;
    if (node.parameters) locals.set('it', first).set('_1', first).set('_2', second);
    return;
  }

  const { requireds, optionals, rest, posts, keywords, keywordRest } = list;
  const count = requireds.length + optionals.length + posts.length + (rest ? 1 : 0);
  const args = [...(isBlock && count > 1 ? spread(given, count) : given)];
  const forwardsAll = is(keywordRest, 'ForwardingParameterNode');
  const takesKeywords = keywords.length > 0 || (keywordRest && !forwardsAll);
  const options = new RubyHash();
  if (takesKeywords && args.at(-1) instanceof RubyHash) options.absorb(args.pop() ?? null);

  for (const each of requireds) assign(each, args.shift() ?? null, locals);
  for (const each of posts.toReversed()) assign(each, args.pop() ?? null, locals);
  const valueOf = (each: RubyNode): Value =>
    interpreter.evaluate((each as { value?: RubyNode }).value, scope);
  for (const each of optionals) {
    assign(each, args.length > 0 ? (args.shift() ?? null) : valueOf(each), locals);
  }
  if (rest) locals.set(nameOfParameter(rest, '*'), args);
  for (const each of keywords) {
    const name = nameOfParameter(each);
    const value = options.get(name);
    locals.set(name, value !== undefined ? value : options.isOpen ? UNKNOWN : valueOf(each));
    options.delete(name);
  }
  if (forwardsAll) locals.set('...', args).set('&', block);
  else if (keywordRest) locals.set(nameOfParameter(keywordRest, '**'), options);
  if (list.block) locals.set(nameOfParameter(list.block, '&'), block);
}

// A block with several parameters takes a lone array apart.
function spread(args: readonly Value[], count: number): readonly Value[] {
  if (args.length !== 1) return args;
  const only = force(args[0]);
  if (only === UNKNOWN) return Array<Value>(count).fill(UNKNOWN);
  return Array.isArray(only) ? only : args;
}

/** Assigns to a variable, or to each of `a, b`. */
export function assign(target: RubyNode, value: Value, locals: Map<string, Value>): void {
  if (!is(target, 'MultiTargetNode') && !is(target, 'MultiWriteNode')) {
    locals.set(nameOfParameter(target), value);
    return;
  }
  const values = spread([value], target.lefts.length);
  target.lefts.forEach((each, index) => assign(each, values[index] ?? null, locals));
}

/** What a bare `super` passes on: the parameters, with the values that they have now. */
export function currentArguments(node: { parameters: RubyNode | null }, scope: Scope): Value[] {
  const list = parametersOf(node);
  if (!list) return [];
  const read = (each: RubyNode, sign?: string): Value =>
    scope.locals.get(nameOfParameter(each, sign)) ?? null;
  const itemsOf = (value: Value): Value[] => (Array.isArray(value) ? value : [UNKNOWN]);
  const args = [...list.requireds, ...list.optionals].map((each) => read(each));
  if (list.rest) args.push(...itemsOf(read(list.rest, '*')));
  if (is(list.keywordRest, 'ForwardingParameterNode')) {
    return [...args, ...itemsOf(read(list.keywordRest, '...'))];
  }
  const options = new RubyHash().absorb(list.keywordRest && read(list.keywordRest, '**'));
  for (const each of list.keywords) options.set(nameOfParameter(each), read(each));
  return options.size > 0 || options.isOpen ? [...args, options] : args;
}
