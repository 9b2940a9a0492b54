import { ANY, startsWith, type AccessPath } from '../../flow/access-paths.js';
import { nullTestOf } from '../../flow/conditions/null-tests.js';
import { escapes, usesOfArgument, usesOfResult, type Use } from '../../flow/uses/follow.js';
import { isFalsy, objectsIn, read, type Values } from '../../flow/values/model.js';
import { methodOf, type Node } from '../../syntax/estree.js';
import type { FileContext } from '../../syntax/types.js';
import type { DataArgument } from '../library.js';
import type { MutationCall, ResultUse } from './model.js';

/** The whole result goes out of sight. */
export const HANDED_ON: ResultUse = { path: [], escapes: true };

/** Turns the uses of something that holds `data` at `dataPath` into uses of the result. */
export function resultUses(uses: readonly Use[], dataPath: AccessPath): ResultUse[] {
  return uses.flatMap((use): ResultUse[] => {
    const { path } = use;
    if (startsWith(path, dataPath)) {
      const inside = path.slice(dataPath.length);
      // Vue's refs put a step between.
      const keys = inside[0] === 'value' ? inside.slice(1) : inside;
      const test = use.kind === 'tested' ? nullTestOf(use.node) : undefined;
      return [{ path: ['data', ...keys], escapes: escapes(use), test }];
    }
    if (startsWith(dataPath, path)) return escapes(use) ? [HANDED_ON] : [];
    const isBesideData = startsWith(path, dataPath.slice(0, -1));
    return isBesideData ? [{ path: path.slice(dataPath.length - 1), escapes: false }] : [];
  });
}

/** What is done with the result that a call resolves to. */
export function usesInResult(context: FileContext, call: Node, dataPath: AccessPath): ResultUse[] {
  return resultUses(usesOfResult(context, call), dataPath);
}

/** The same where a call resolves to an HTTP response. Any way to its body but `json()` is out of sight. */
export function usesInResponse(
  context: FileContext,
  call: Node,
  dataPath: AccessPath,
): ResultUse[] {
  return usesOfResult(context, call).flatMap((use) => {
    const [key] = use.path;
    if (key !== undefined) return key === 'body' || key === ANY ? HANDED_ON : [];
    if (use.kind !== 'called') return escapes(use) ? HANDED_ON : [];
    return methodOf(use.node) === 'json' ? usesInResult(context, use.node, dataPath) : HANDED_ON;
  });
}

/** What functions do with the result that they get. One that is out of sight may do anything. */
export function usesInCallbacks(
  context: FileContext,
  callbacks: Values,
  [index, ...dataPath]: DataArgument,
): ResultUse[] {
  return callbacks.flatMap((callback) => {
    if (callback.kind !== 'function') return isFalsy(callback) ? [] : HANDED_ON;
    return resultUses(usesOfArgument(context, callback.node, index), dataPath);
  });
}

export function usesInOptions(
  context: FileContext,
  { behavior, option }: Pick<MutationCall, 'behavior' | 'option'>,
): ResultUse[] {
  return Object.entries(behavior.callbacks ?? {}).flatMap(([name, place]) => {
    const given = option(name);
    // These two are mostly a list of queries and an object of functions.
    const callbacks = name.endsWith('Queries')
      ? [...given, ...read(objectsIn(given), ANY)].filter(({ kind }) => kind === 'function')
      : given;
    return usesInCallbacks(context, callbacks, place);
  });
}
