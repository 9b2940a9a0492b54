import { groupBy } from '../../common/collections.js';
import { afford } from '../../flow/budget.js';
import { dependsOn } from '../../flow/dependence.js';
import { isMissing, objectsIn, type Value, type Values } from '../../flow/values/model.js';
import { queryVariablesOf, type QueryVariable } from '../../operations/variables.js';
import { functionAround, keyOf, type Node } from '../../syntax/estree.js';
import type { FileContext } from '../../syntax/types.js';
import { calledName } from '../mutations/hooks.js';
import { cacheAccessesIn, type CacheAccess } from './accesses.js';
import { usesApolloCache } from './cached-values.js';

/** A variable with which a write puts its data in another place than was meant. */
export interface WrongVariable {
  /** The name of the method that writes. */
  readonly node: Node;
  readonly name: string;
  readonly fault: 'required' | 'dropped' | 'added' | 'changed';
  /** Whether it only leads to an object with an `id`, so that the write reaches that all the same. */
  readonly isOfParent: boolean;
}

const ALL_VARIABLES = 'variables';

// A field policy's `keyArgs`, which is out of sight, mostly leaves these out.
const PAGING =
  /^(?:first|last|after|before|cursor|offset|skip|limit|page)$|(?:Size|Limit|Page|Cursor)$/;

/** The faulty variables of each write, as a list for each. */
export function wrongVariablesIn(context: FileContext): WrongVariable[][] {
  const writes = cacheAccessesIn(context, 'writeQuery', 'updateQuery').filter((write) =>
    write.written('query'),
  );
  if (writes.length === 0 || !usesApolloCache(context)) return [];
  const reads = groupBy(
    cacheAccessesIn(context, 'readQuery'),
    ({ call }) => functionAround(call) ?? null,
  );
  return writes.map((write) => {
    const [source, other] = write.documents().sources;
    const declared = source && !other ? queryVariablesOf(context, source) : undefined;
    const nearby = reads.get(functionAround(write.call) ?? null) ?? [];
    const faults = [
      ...missingFrom(write, declared),
      ...(afford(context, nearby.length) ? differences(context, write, nearby) : []),
    ];
    return faults.flatMap(([name, fault]) => {
      const role = declared ? roleOf(declared, name) : 'key';
      return role === 'none'
        ? []
        : { node: calledName(write.call), name, fault, isOfParent: role === 'parent' };
    });
  });
}

function roleOf(declared: ReadonlyMap<string, QueryVariable>, name: string): QueryVariable['role'] {
  const roles = [...declared]
    .filter(([each]) => name === each || name === ALL_VARIABLES)
    .map(([, { role }]) => role);
  return (['key', 'parent'] as const).find((role) => roles.includes(role)) ?? 'none';
}

type Fault = readonly [name: string, fault: WrongVariable['fault']];

function variableOf({ option }: CacheAccess, name: string): Values {
  return option('variables').flatMap((value) => {
    if (value.kind === 'object') return value.property(name);
    return value.kind === 'opaque' ? { ...value, path: [...value.path, name] } : value;
  });
}

function missingFrom(
  write: CacheAccess,
  declared: ReadonlyMap<string, QueryVariable> | undefined,
): Fault[] {
  return [...(declared ?? [])]
    .filter(
      ([name, { isRequired }]) =>
        isRequired && !PAGING.test(name) && isMissing(variableOf(write, name)),
    )
    .map(([name]) => [name, 'required']);
}

// Code that moves a row between two lists reads both, so any read that agrees will do.
function differences(
  context: FileContext,
  write: CacheAccess,
  nearby: readonly CacheAccess[],
): Fault[] {
  const textOf = (node: Node | undefined): string => (node ? context.sourceCode.getText(node) : '');
  const data = write.written('data');
  const reads = nearby.filter(
    (read) => textOf(read.written('query')) === textOf(write.written('query')),
  );
  const origin = data && reads.find((read) => dependsOn(context, data, read.call));
  if (!origin || reads.some((read) => read !== origin && compare(read, write).length === 0))
    return [];
  return compare(origin, write);
}

function compare(read: CacheAccess, write: CacheAccess): Fault[] {
  const [before, after] = [read.option('variables'), write.option('variables')];
  // What the read's variables are may be unknown, and it is still plain that the write has none.
  if (isMissing(after) && read.written('variables') && objectsIn(before).length === 0)
    return [[ALL_VARIABLES, 'dropped']];
  const names = new Set(
    objectsIn([...before, ...after]).flatMap((object) =>
      object.entries().flatMap((entry) => keyOf(entry) ?? []),
    ),
  );
  return [...names].flatMap((name): Fault[] => {
    const [was, is] = [variableOf(read, name), variableOf(write, name)];
    const lacks = (values: Values): boolean =>
      values.length > 0 && values.every(({ kind }) => kind === 'nothing');
    if (PAGING.test(name) || lacks(was) === lacks(is))
      return !PAGING.test(name) && areDifferent(was, is) ? [[name, 'changed']] : [];
    return [[name, lacks(is) ? 'dropped' : 'added']];
  });
}

// Two expressions may well have one value, so only constants are known to differ.
function areDifferent([was, ...moreBefore]: Values, [is, ...moreAfter]: Values): boolean {
  const constantOf = (value: Value | undefined): unknown =>
    value?.kind === 'primitive' ? value.value : undefined;
  const constants = [constantOf(was), constantOf(is)];
  return (
    moreBefore.length + moreAfter.length === 0 &&
    !constants.includes(undefined) &&
    constants[0] !== constants[1]
  );
}
