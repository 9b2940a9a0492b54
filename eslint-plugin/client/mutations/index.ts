import { hasMutation } from '../../documents/model.js';
import { hasTemplate } from '../../flow/scope/vue-templates.js';
import { usesOfResult } from '../../flow/uses/follow.js';
import { objectsIn, read, type Values } from '../../flow/values/model.js';
import { keyOf, wrapped, type Call, type Node } from '../../syntax/estree.js';
import { nodesOfType } from '../../syntax/nodes.js';
import { perFile } from '../../syntax/per-file.js';
import type { FileContext } from '../../syntax/types.js';
import { documentsOf, type Documents } from '../documents.js';
import { matchForm, optionsOf, type Match } from '../forms.js';
import { invocationOf } from '../invocations.js';
import { LIBRARIES } from '../libraries/index.js';
import type { MutationForm } from '../library.js';
import { callsOfComponent } from './components.js';
import { CUSTOM_WRAPPERS } from './custom-wrappers.js';
import { calledName, callsOfHook } from './hooks.js';
import type { MutationCall, ResultUse } from './model.js';
import { HANDED_ON, usesInOptions, usesInResponse, usesInResult } from './results.js';

const FORMS = LIBRARIES.flatMap(({ mutations = [] }) => mutations);
const COMPONENTS = LIBRARIES.flatMap(({ mutationComponent }) => mutationComponent ?? []);

const NAMES_MUTATION = /[mM]utat(?:e\b|ion)/;
// These calls take any operation, which may be imported under any name.
const NAMES_REQUEST =
  /[rR]equest\s*[(<]|['"]graphql-request['"]|JSON\.stringify\(\s*\{[^}]*\bquery\b/;
const TAKES_TUPLE = /\]\s*=\s*use(?!State\b|Reducer\b)[A-Z]/;

/** Every place in the file that runs a mutation. */
export const mutationCallsIn = perFile((context): readonly MutationCall[] => {
  const { text } = context.sourceCode;
  if (![NAMES_MUTATION, NAMES_REQUEST, TAKES_TUPLE].some((word) => word.test(text))) return [];
  const inTemplate = hasTemplate(context) && /<\w+-?[mM]utation\b/.test(text);
  return [
    ...nodesOfType(context, 'CallExpression').flatMap((call) => callsAt(context, call)),
    ...(inTemplate ? COMPONENTS : []).flatMap((component) => callsOfComponent(context, component)),
  ];
});

function callsAt(context: FileContext, call: Call): MutationCall[] {
  if (!mayRunMutation(context, call)) return [];
  const known = matchForm(context, call, FORMS, true);
  const match = known ?? matchForm(context, call, CUSTOM_WRAPPERS, false);
  if (!match) return [];

  const { form: behavior } = match;
  const options = optionsOf(match);
  const option = (name: string): Values => read(options, name);
  let found: Documents | undefined;
  const documents = (): Documents => (found ??= documentsGiven(context, call, match, options));
  if (behavior.needsDocument && !documents().sources.some(hasMutation)) return [];

  const common = { name: calledName(call), behavior, documents, option };
  if (behavior.hook) {
    return callsOfHook(context, { ...common, parts: usesOfResult(context, call) }, behavior.hook);
  }
  const usesOfReturned = behavior.returnsResponse ? usesInResponse : usesInResult;
  const uses = (): ResultUse[] => [
    ...(known ? usesInOptions(context, common) : [HANDED_ON]),
    ...(behavior.data ? usesOfReturned(context, call, behavior.data) : []),
  ];
  return [{ ...common, run: call, uses }];
}

// Following every imported function would read much of the project, so a wrapper must show what it
// is: by its name, by its module's, or by how its result is taken apart.
function mayRunMutation(context: FileContext, call: Call): boolean {
  const { name, source } = invocationOf(context, call);
  if (NAMES_MUTATION.test(name) || /^(?:request|rawRequest|fetch)$/.test(name)) return true;
  if (source === undefined) return false;
  if (/^graphql-request$|-fetch$/.test(source) || /(?:gql|graphql|api)Request$/i.test(name))
    return true;
  const { parent } = wrapped(call);
  const target = parent?.type === 'VariableDeclarator' ? parent.id : undefined;
  const isHook = /^use(?!State$|Reducer$)[A-Z]/.test(name) && !/^(?:react|vue)\b/.test(source);
  if (target?.type === 'ArrayPattern' && isHook) return true;
  if (target?.type === 'Identifier' && isHook) {
    return context.sourceCode.text.includes(`${target.name}.mutate(`);
  }
  const keys = target?.type === 'ObjectPattern' ? target.properties.map(keyOf) : [];
  return NAMES_MUTATION.test([source, ...keys].join());
}

function documentsGiven(
  context: FileContext,
  call: Call,
  { form: { document }, invocation }: Match<MutationForm>,
  options: Values,
): Documents {
  if (document === undefined) return documentsOf(context, invocation.document ?? []);
  if (typeof document === 'function') return documentsOf(context, document(context, options));
  if (typeof document === 'string') {
    const entries = objectsIn(options).flatMap((object) => object.entries());
    const [only, other] = entries.filter((entry) => keyOf(entry) === document);
    return documentsOf(context, read(options, document), other ? undefined : only?.value);
  }
  const values = invocation.argument(document);
  // A wrapper's arguments are not the library's.
  const isDirect = invocation.name === invocationOf(context, call).name;
  const written: Node | undefined = isDirect ? call.arguments[document] : undefined;
  return documentsOf(
    context,
    values.flatMap((value) => (value.kind === 'function' ? value.call() : value)),
    written,
  );
}
