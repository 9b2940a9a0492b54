import { uniqueBy } from '../../common/collections.js';
import { startsWith, type AccessPath } from '../../flow/access-paths.js';
import { escapes, type Use } from '../../flow/uses/follow.js';
import { valuesOf } from '../../flow/values/evaluate.js';
import { read, type Values } from '../../flow/values/model.js';
import { unwrap, type Node } from '../../syntax/estree.js';
import type { FileContext } from '../../syntax/types.js';
import type { Hook } from '../library.js';
import type { MutationCall, ResultUse } from './model.js';
import { HANDED_ON, resultUses, usesInCallbacks, usesInOptions, usesInResult } from './results.js';

/** A mutation that a hook or a component has prepared. */
export interface Prepared extends Pick<MutationCall, 'name' | 'behavior' | 'documents' | 'option'> {
  /** What is done with the hook's value. */
  readonly parts: readonly Use[];
  /** Uses of the result that neither those nor the options show. */
  readonly otherUses?: readonly ResultUse[];
}

/** The last name of what is called, which is where a finding is shown. */
export function calledName(run: Node): Node {
  const callee = unwrap(run.type === 'CallExpression' ? run.callee : run);
  return callee.type === 'MemberExpression' ? callee.property : callee;
}

/** Each place that runs a prepared mutation; or the hook itself, if none is in sight. */
export function callsOfHook(context: FileContext, prepared: Prepared, hook: Hook): MutationCall[] {
  const { behavior, documents, parts, otherUses = [] } = prepared;
  const callsOf = (path: AccessPath): Node[] =>
    uniqueBy(
      parts.filter(
        (use) =>
          use.kind === 'invoked' && use.within.length === 0 && use.path.join() === path.join(),
      ),
      ({ node }) => node,
    ).map(({ node }) => node);
  const isHandedOn = (path: AccessPath): boolean =>
    parts.some((use) => escapes(use) && startsWith(path, use.path));
  const argumentOf = (run: Node, index: number | undefined): Values => {
    const given = run.type === 'CallExpression' && index !== undefined && run.arguments[index];
    return given ? valuesOf(context, given) : [];
  };

  let shared: ResultUse[] | undefined;
  const sharedUses = (): ResultUse[] => {
    const listeners = hook.onResult ? callsOf([hook.onResult]) : [];
    return (shared ??= [
      ...otherUses,
      ...(hook.data ? resultUses(parts, hook.data) : []),
      ...(hook.onResult && isHandedOn([hook.onResult]) ? [HANDED_ON] : []),
      ...usesInCallbacks(
        context,
        listeners.flatMap((call) => argumentOf(call, 0)),
        [0, 'data'],
      ),
    ]);
  };
  const isFailureRead = hook.failures?.some(
    (path) => isHandedOn(path) || parts.some((use) => startsWith(use.path, path)),
  );

  const runs = callsOf(hook.run);
  if (runs.length === 0) return [{ ...prepared, uses: () => [HANDED_ON] }];
  return runs.map((run) => {
    const option = (name: string): Values => [
      ...prepared.option(name),
      ...read(argumentOf(run, hook.options), name),
    ];
    const uses = (): ResultUse[] => [
      ...sharedUses(),
      ...usesInOptions(context, { behavior, option }),
      ...(behavior.data && run.type === 'CallExpression'
        ? usesInResult(context, run, behavior.data)
        : []),
    ];
    return { name: calledName(run), run, behavior, documents, option, uses, isFailureRead };
  });
}
