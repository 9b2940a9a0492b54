import type { TSESTree } from '@typescript-eslint/utils';
import { cached } from '../../common/collections.js';
import { callOf, keyOf, type Node } from '../../syntax/estree.js';
import { accessesOf, memberOf, ownerBehind, type Owner } from '../scope/components.js';
import { isAssigned, writesReaching } from '../scope/reaching-writes.js';
import { valuesWritten } from './bindings.js';
import {
  isFalsy,
  lazy,
  resultsOf,
  unref,
  type Frame,
  type ObjectValue,
  type Values,
} from './model.js';

/** The `this` of a component, an object or a class. */
export function instanceOf(frame: Frame, owner: Owner): ObjectValue {
  const members = new Map<string, () => Values>();
  const member = (key: string): (() => Values) =>
    lazy(frame.context, owner, () => valuesOfMember(frame, owner, key));
  return {
    kind: 'instance',
    node: owner,
    property: (key) => cached(members, key, () => member(key))(),
    entries: () => [],
  };
}

/** What `this.key` may be at this place; nothing for any other member expression. */
export function valuesOfAccess(frame: Frame, node: TSESTree.MemberExpression): Values | undefined {
  const [owner, key] = [ownerBehind(frame.context, node.object), keyOf(node)];
  return owner && key ? valuesOfMember(frame, owner, key, node) : undefined;
}

function valuesOfMember(frame: Frame, owner: Owner, key: string, use?: Node): Values {
  if (key === '$options') return frame.valuesOf(owner);
  const member = memberOf(frame.context, owner, key);
  const declared = member ? frame.valuesOf(member.node) : [];
  if (member?.kind === 'method') return declared;
  if (member?.kind === 'getter') {
    const results = resultsOf(declared);
    // An extension's computed properties are called, like methods.
    const isCalled = use && callOf(use) && !results.some(({ kind }) => kind === 'function');
    return isCalled ? declared : results;
  }

  const targets = assignmentsTo(frame, owner, key);
  return [
    ...unref(declared).filter((value) => !isFalsy(value)),
    ...valuesWritten(frame, use ? writesReaching(frame.context, targets, use) : targets),
    // Props, mixins and the framework set members too.
    { kind: 'opaque', node: owner, path: [key] },
  ];
}

const assignments = new WeakMap<readonly Node[], Node[]>();

function assignmentsTo({ context }: Frame, owner: Owner, key: string): Node[] {
  const accesses = accessesOf(context, owner, key);
  return cached(assignments, accesses, () => accesses.filter(isAssigned));
}
