import type { TSESTree } from '@typescript-eslint/utils';
import { targetsOf, variableOf } from '../flow/scope/variables.js';
import { valuesOf } from '../flow/values/evaluate.js';
import { awaited, objectsIn, resultsOf } from '../flow/values/model.js';
import {
  calleeNameOf,
  callOf,
  callTaking,
  contains,
  functionAround,
  keyOf,
  nameOf,
  unwrap,
  wrapped,
  type Call,
  type Node,
} from '../syntax/estree.js';
import { propertiesNamed } from '../syntax/named-nodes.js';
import { nodesOfType } from '../syntax/nodes.js';
import type { FileContext } from '../syntax/types.js';

const TEST = /\b(?:jest|vi|sinon)\.|(?<![.\w])(?:it|test|describe)[(.]|\bmocks\b/;
const HOOK_MODULE = /^(?:@apollo\/client(?:\/react)?|@vue\/apollo-composable)$/;
const HOOK = /^use(?:Lazy|Suspense)?(?:Query|Mutation|Subscription|ApolloClient)$/;
const CLIENT_MAKER = /^(?:ApolloClient|createMock(?:Apollo\w*|Client))$/;
const CACHE_RESET = /\b(?:clearStore|resetStore|cache\.reset)\b/;

/** Where a test puts stubs in the place of `$apollo`, of one of its methods, or of Apollo's hooks. */
export function apolloStubsIn(context: FileContext): Node[] {
  const { text } = context.sourceCode;
  if (!/[$@/]apollo/.test(text) || !TEST.test(text)) return [];
  return [
    ...propertiesNamed(context, '$apollo').flatMap((entry) =>
      isStubObject(context, entry) ? entry.key : [],
    ),
    ...nodesOfType(context, 'AssignmentExpression').flatMap(({ left, right }) => {
      const isWhole =
        keyOf(unwrap(left)) === '$apollo' && objectsIn(valuesOf(context, right)).length > 0;
      return isWhole || (isRequestMethod(left) && isOnMounted(left)) ? left : [];
    }),
    ...nodesOfType(context, 'CallExpression').flatMap((call) =>
      replacesMethod(call) || replacesHooks(context, call) ? (call.arguments[0] ?? []) : [],
    ),
  ];
}

// Under any other key than `mocks`, `$apollo` may be a real client's.
function isStubObject(context: FileContext, { parent, value }: TSESTree.Property): boolean {
  const holder = parent.parent;
  const name = holder.type === 'VariableDeclarator' ? nameOf(holder.id) : keyOf(holder);
  return /mocks$/i.test(name ?? '') || objectsIn(valuesOf(context, value)).length > 0;
}

const ownerOf = (node: Node): Node | undefined => {
  const member = unwrap(node);
  return member.type === 'MemberExpression' ? unwrap(member.object) : undefined;
};
const isRequestMethod = (node: Node): boolean =>
  /^(?:mutate|query)$/.test(keyOf(unwrap(node)) ?? '');

function isOnMounted(method: Node): boolean {
  const apollo = ownerOf(method);
  return (
    apollo !== undefined &&
    keyOf(apollo) === '$apollo' &&
    nameOf(ownerOf(apollo) ?? apollo) === 'vm'
  );
}

// A spy that has no implementation of its own lets the request through.
function replacesMethod(call: Call): boolean {
  const [target] = call.arguments;
  if (nameOf(call.callee) !== 'spyOn' || !target || nameOf(target) !== '$apollo') return false;
  const next = wrapped(call).parent as Node;
  return /^mock(?:Resolved|Rejected|Return|Implementation)/.test(keyOf(next) ?? '');
}

function replacesHooks(context: FileContext, call: Call): boolean {
  const [path, factory] = call.arguments;
  if (!/^(?:jest|vi)\.(?:mock|doMock)$/.test(calleeNameOf(call) ?? '')) return false;
  if (path?.type !== 'Literal' || !HOOK_MODULE.test(String(path.value))) return false;
  if (!factory) return true;
  return objectsIn(awaited(resultsOf(valuesOf(context, factory)))).some((module) =>
    module.entries().some((entry) => HOOK.test(keyOf(entry) ?? '')),
  );
}

/** The Apollo clients that a test file creates once, and that more than one of its tests can use. */
export function sharedClientsIn(context: FileContext): Node[] {
  const { text } = context.sourceCode;
  if (!/ApolloClient|createMock/.test(text) || !TEST.test(text) || CACHE_RESET.test(text))
    return [];
  const tests = nodesOfType(context, 'CallExpression').filter(isTest);
  return [...nodesOfType(context, 'NewExpression'), ...nodesOfType(context, 'CallExpression')]
    .filter(({ callee }) => CLIENT_MAKER.test(nameOf(callee) ?? ''))
    .filter((made) => {
      const suite = suiteRunning(context, made);
      const inside = suite ? tests.filter((test) => contains(suite, test)) : [];
      return (
        (inside.length > 1 || inside.some(({ callee }) => isTable(callee))) &&
        !isReplaced(context, made)
      );
    })
    .map(({ callee }) => callee);
}

/** `it` for `it(…)`, `it.only(…)` and `it.each(…)(…)`. */
function rootNameOf(call: Call): string | undefined {
  let node: Node = call;
  for (;;) {
    if (node.type === 'CallExpression') node = node.callee;
    else if (node.type === 'MemberExpression') node = node.object;
    else if (node.type === 'TaggedTemplateExpression') node = node.tag;
    else return nameOf(node);
  }
}

const isTest = (call: Call): boolean =>
  /^(?:it|test)$/.test(rootNameOf(call) ?? '') && !callOf(call);

// `it.each(rows)` makes several tests.
const isTable = ({ type }: Node): boolean =>
  type === 'CallExpression' || type === 'TaggedTemplateExpression';

/** The file or the `describe` for which `node` runs only once. */
function suiteRunning(context: FileContext, node: Node): Node | undefined {
  const fn = functionAround(node);
  if (!fn) return context.sourceCode.ast;
  const call = callTaking(fn);
  const name = call && rootNameOf(call);
  if (name === 'describe') return fn;
  return call && name === 'beforeAll' ? suiteRunning(context, call) : undefined;
}

// `let client = …` at the top, and `client = …` again before each test.
function isReplaced(context: FileContext, made: Node): boolean {
  const { parent } = wrapped(made);
  const variable = parent?.type === 'VariableDeclarator' && variableOf(context, parent.id);
  return Boolean(variable && targetsOf(variable).length > 1);
}
