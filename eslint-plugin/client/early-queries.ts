import type { TSESTree } from '@typescript-eslint/utils';
import type { GraphQLSource } from '../documents/model.js';
import { returnsOf } from '../flow/control-flow.js';
import { memberOf, ownerBehind } from '../flow/scope/components.js';
import { readsOf, variableOf } from '../flow/scope/variables.js';
import { valuesOf } from '../flow/values/evaluate.js';
import { isMissing } from '../flow/values/model.js';
import {
  functionAround,
  isFunction,
  keyOf,
  nameOf,
  propertyHolding,
  unwrap,
  wrapped,
  type Call,
  type Node,
} from '../syntax/estree.js';
import { propertiesNamed } from '../syntax/named-nodes.js';
import { nodesOfType } from '../syntax/nodes.js';
import type { FileContext } from '../syntax/types.js';
import { documentsOf } from './documents.js';
import { exportOf, matchForm } from './forms.js';

/** A required variable that is still empty when its query first runs. */
export interface EmptyVariable {
  readonly entry: TSESTree.Property;
  /** The option with which the library holds a query back. */
  readonly option: 'skip' | 'enabled';
}

/** A query that runs as soon as its component is created. */
interface EagerQuery extends Pick<EmptyVariable, 'option'> {
  readonly variables: Node;
  /** This reads files. */
  documents(): readonly GraphQLSource[];
}

const REACT_QUERY = { matches: exportOf(/^@apollo\/client\b/, /^use(?:Suspense)?Query$/) };
const VUE_QUERY = { matches: exportOf(/^@vue\/apollo-composable\b/, /^useQuery$/) };
// These can hold a query back, or set a value, before the first request.
const RUNS_EARLIER = /skipAll|[.$]skip\b|\bimmediate\b|beforeCreate|watchEffect|\bmixins\b/;

export function emptyVariablesIn(context: FileContext): EmptyVariable[] {
  const { text } = context.sourceCode;
  if (!/\bapollo\s*:|use\w*Query\b/.test(text) || RUNS_EARLIER.test(text)) return [];
  const queries = [
    ...propertiesNamed(context, 'variables').flatMap((entry) => smartQueryOf(context, entry)),
    ...nodesOfType(context, 'CallExpression').flatMap((call) => hookQueryOf(context, call)),
  ];
  return queries.flatMap(({ variables, documents, option }) =>
    entriesOf(context, variables)
      .filter(({ value }) => startsEmpty(context, value))
      .filter((entry) => documents().some((source) => requires(source, keyOf(entry))))
      .map((entry) => ({ entry, option })),
  );
}

/** The options of a literal that has no `skip`, and no spread that could bring one. */
function unskippedOptionsOf(node: Node | undefined): Map<string | undefined, Node> | undefined {
  if (node?.type !== 'ObjectExpression') return undefined;
  const options = new Map(
    node.properties.map((each) => [keyOf(each), each.type === 'Property' ? each.value : each]),
  );
  const isCacheOnly = /^(?:cache-only|standby)$/.test(
    String((options.get('fetchPolicy') as TSESTree.Literal | undefined)?.value),
  );
  return options.has('skip') || options.has(undefined) || isCacheOnly ? undefined : options;
}

function smartQueryOf(context: FileContext, { parent, value }: TSESTree.Property): EagerQuery[] {
  const section = propertyHolding(parent)?.parent;
  const holder = section && propertyHolding(section);
  const query = holder && keyOf(holder) === 'apollo' && unskippedOptionsOf(parent)?.get('query');
  if (!query) return [];
  const documents = (): readonly GraphQLSource[] =>
    documentsOf(context, valuesOf(context, query), query).sources;
  return [{ variables: value, option: 'skip', documents }];
}

function hookQueryOf(context: FileContext, call: Call): EagerQuery[] {
  const last = call.arguments.at(-1);
  if (!last || !/^use\w*Query$/.test(nameOf(call.callee) ?? '')) return [];
  const documentsAs = (form: typeof VUE_QUERY) => (): readonly GraphQLSource[] => {
    const match = matchForm(context, call, [form], form === REACT_QUERY);
    return match ? documentsOf(context, match.invocation.argument(0)).sources : [];
  };
  const variables = unskippedOptionsOf(unwrap(last))?.get('variables');
  if (variables) return [{ variables, option: 'skip', documents: documentsAs(REACT_QUERY) }];
  // Vue's composable takes the variables second, and its options third.
  if (call.arguments.length !== 2) return [];
  return [{ variables: last, option: 'enabled', documents: documentsAs(VUE_QUERY) }];
}

function entriesOf(context: FileContext, variables: Node): TSESTree.Property[] {
  const given = unwrap(variables);
  const [only, ...others] = isFunction(given) ? returnsOf(context, given).map(unwrap) : [given];
  if (only?.type !== 'ObjectExpression' || others.length > 0) return [];
  const entries = only.properties.filter((entry) => entry.type === 'Property');
  return entries.length === only.properties.length ? entries : [];
}

/** Whether an expression reads component state whose first value is `null` or `undefined`. */
function startsEmpty(context: FileContext, expression: Node): boolean {
  const isEmpty = (first: Node | undefined): boolean =>
    first === undefined ||
    (/^(?:Literal|Identifier)$/.test(unwrap(first).type) && isMissing(valuesOf(context, first)));
  let node = unwrap(expression);
  if (node.type === 'MemberExpression') {
    const [owner, key] = [ownerBehind(context, node.object), keyOf(node)];
    const member = owner && key ? memberOf(context, owner, key) : undefined;
    if (member) return member.kind === 'state' && isEmpty(member.node);
    if (key === 'value') node = unwrap(node.object);
  }
  const variable = variableOf(context, node);
  const declarator = variable?.defs[0]?.node;
  if (!variable || declarator?.type !== 'VariableDeclarator') return false;
  const { id, init } = declarator;
  if (init?.type !== 'CallExpression' || !isEmpty(init.arguments[0])) return false;
  if (nameOf(init.callee) === 'useState') {
    return id.type === 'ArrayPattern' && id.elements[0] === variable.identifiers[0];
  }
  const isSetDuringSetup = (read: Node): boolean =>
    wrapped(read).parent?.parent?.type === 'AssignmentExpression' &&
    functionAround(read) === functionAround(declarator);
  return (
    /^(?:ref|shallowRef)$/.test(nameOf(init.callee) ?? '') &&
    !readsOf(variable).some(isSetDuringSetup)
  );
}

function requires({ ast }: GraphQLSource, name: string | undefined): boolean {
  return ast.definitions.some(
    (node) =>
      node.kind === 'OperationDefinition' &&
      node.variableDefinitions?.some(
        ({ variable, type, defaultValue }) =>
          variable.name.value === name && type.kind === 'NonNullType' && !defaultValue,
      ),
  );
}
