import { startsWith, type AccessPath } from '../flow/access-paths.js';
import { valuesOf } from '../flow/values/evaluate.js';
import { isFalsy, objectsIn, read, stringsIn, type Values } from '../flow/values/model.js';
import { keyOf, type Call, type Node } from '../syntax/estree.js';
import type { FileContext } from '../syntax/types.js';
import { invocationOf, invocationsBehind, type Invocation } from './invocations.js';
import type { Form } from './library.js';

type Test = Form['matches'];

/** A function that one of a library's packages exports. */
export const exportOf =
  (packages: RegExp, names: RegExp): Test =>
  ({ name, source }) =>
    source !== undefined && names.test(name) && packages.test(source);

/** A method of any object. The key in its first argument tells it from other libraries' methods. */
export const methodTaking =
  (method: string, key: string): Test =>
  ({ name, receiver, argument }) =>
    name === method && receiver !== undefined && hasKey(argument(0), key);

export function hasKey(values: Values, key: string): boolean {
  return objectsIn(values).some((object) =>
    // An object that stands for one of another module has no entries.
    object.node.type === 'CallExpression' && object.entries().length === 0
      ? object
          .property(key)
          .some((value) => !isFalsy(value) && (value.kind !== 'opaque' || value.path.length === 0))
      : object.entries().some((entry) => keyOf(entry) === key),
  );
}

export interface Match<Kind extends Form> {
  readonly form: Kind;
  readonly invocation: Invocation;
}

/** The first of `forms` that a call has. With `followsWrappers`, this reads files. */
export function matchForm<Kind extends Form>(
  context: FileContext,
  call: Call,
  forms: readonly Kind[],
  followsWrappers: boolean,
): Match<Kind> | undefined {
  const firstMatch = (invocations: Iterable<Invocation>): Match<Kind> | undefined => {
    for (const invocation of invocations) {
      const form = forms.find(({ matches }) => matches(invocation, context));
      if (form) return { form, invocation };
    }
    return undefined;
  };
  const direct = firstMatch([invocationOf(context, call)]);
  return direct ?? (followsWrappers ? firstMatch(invocationsBehind(context, call)) : undefined);
}

/** The call's options. Vue's composables also take a function that returns them. */
export function optionsOf({ form, invocation }: Match<Form>): Values {
  return (form.options ?? [])
    .flatMap(invocation.argument)
    .flatMap((value) => (value.kind === 'function' ? value.call() : value));
}

/** Whether a query's options keep its result out of the cache, so that it is the caller's own. */
export const skipsCache = (options: Values): boolean =>
  stringsIn(read(options, 'fetchPolicy')).some(({ value }) => value === 'no-cache');

/** The query of one of `forms` that returned the expression as its part at `path`. */
export function queryHolding<Kind extends Form>(
  context: FileContext,
  expression: Node,
  forms: readonly Kind[],
  path: AccessPath,
): Match<Kind> | undefined {
  for (const value of valuesOf(context, expression)) {
    if (value.kind !== 'opaque' || value.node.type !== 'CallExpression') continue;
    const isPart = value.path.length === path.length && startsWith(value.path, path);
    const match = isPart && matchForm(context, value.node, forms, true);
    if (match) return match;
  }
  return undefined;
}
