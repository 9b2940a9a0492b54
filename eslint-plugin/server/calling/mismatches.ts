// Compares what graphql-ruby passes to a method with what the method takes and reads.
import { once } from '../../common/collections.js';
import type { Member } from '../../graphql-ruby/member.js';
import { is, kindOf, type RubyNode, type RubyNodeOf } from '../../parsers/ruby-nodes.js';
import { nameOfParameter, parametersOf } from '../../ruby/interpreter/parameters.js';
import { force, RubyHash, textOf, UNKNOWN, type Value } from '../../ruby/interpreter/values.js';
import { isVariable, literalOf, type Call } from '../../ruby/syntax.js';
import { sourceOf } from '../classes.js';
import { nodesUnder } from '../code.js';
import type { MethodCall } from './method-calls.js';
import { PAGE_ARGUMENTS } from './page-arguments.js';

export interface Mismatch {
  /**
   * - `optional`: the keyword is required, and a client may leave its argument out.
   * - `argument`, `extra`: the method has no keyword for it.
   * - `unsupplied`: the keyword is required, and nothing passes it.
   * - `lookahead`: a field's method takes `lookahead:`, and the field does not ask for it.
   * - `positional`: the method needs a positional argument that no call gives.
   * - `paging`: the method reads a page argument, which its connection keeps.
   * - `key`: the method reads its keywords under a key that they never have.
   */
  readonly kind:
    | 'optional'
    | 'argument'
    | 'extra'
    | 'unsupplied'
    | 'lookahead'
    | 'positional'
    | 'paging'
    | 'key';
  readonly keyword: string;
  readonly meant?: string;
  readonly argument?: Member;
  /** The parameter, or the key that is read. */
  readonly parameter?: RubyNode;
}

type Parameters = RubyNodeOf<'ParametersNode'>;

const READS_KEY = /^(?:\[\]|fetch|dig|delete|key\?|has_key\?)$/;
const CHANGES_KEYS = /^(?:\[\]=|store|update|replace|\w+!)$/;

// `validates required: { one_of: [:id, [:id, :name]] }` refuses a call without `id`.
function demands(validation: Value, keyword = ''): boolean {
  if (!(validation instanceof RubyHash)) return validation !== null;
  const required = force(validation.get('required'));
  if (!(required instanceof RubyHash)) return validation.isOpen || validation.size > 0;
  const choices = force(required.get('one_of') ?? [required.get('argument') ?? UNKNOWN]);
  const includes = (choice: Value): boolean =>
    (Array.isArray(choice) ? choice : [choice]).some(
      (each) => (textOf(each as Value) ?? keyword) === keyword,
    );
  return !Array.isArray(choices) || choices.every(includes);
}

function mayBeLeftOut({ guards, validations }: MethodCall, argument: Member): boolean {
  const { details, keyword } = argument;
  const isStated =
    argument.option('required') === false && argument.given.get('required') !== 'nullable';
  // A `ready?` that looks at the argument may refuse a call without it.
  const isGuarded =
    guards.includes(`:${keyword}`) ||
    guards.includes(`${keyword}: nil`) ||
    validations.some((each) => demands(each, keyword));
  return isStated && !isGuarded && !details.options.isOpen && !details.options.has('default_value');
}

// Ruby hands keywords to a method without any as one hash, unless there are none to hand.
function unfilledIn(
  call: MethodCall,
  { requireds, posts, keywords, keywordRest }: Parameters,
): Mismatch[] {
  const [first, second] = [...requireds, ...posts];
  const getsNothing = (): boolean =>
    call.arguments.length + call.extras.length === 0 && !call.mayAlsoPass();
  const takesKeywords = keywords.length > 0 || is(keywordRest, 'KeywordRestParameterNode');
  const parameter = first && (takesKeywords ? first : (second ?? (getsNothing() && first)));
  return parameter ? [{ kind: 'positional', keyword: nameOfParameter(parameter), parameter }] : [];
}

function wrongKeysIn(call: MethodCall, hash: string, nodes: readonly RubyNode[]): Mismatch[] {
  const calls = nodes.filter(
    (node): node is Call => is(node, 'CallNode') && isVariable(node.receiver, hash),
  );
  const isAssigned = (node: RubyNode): boolean =>
    (/^LocalVariable\w*(?:Write|Target)Node$|^RequiredParameterNode$/.test(kindOf(node)) &&
      nameOfParameter(node) === hash) ||
    (/^Index\w+WriteNode$/.test(kindOf(node)) && isVariable((node as Call).receiver, hash));
  if (calls.some(({ name }) => CHANGES_KEYS.test(name)) || nodes.some(isAssigned)) return [];
  return calls.flatMap(({ name, arguments_ }): Mismatch | [] => {
    const parameter = READS_KEY.test(name) ? arguments_?.arguments_[0] : undefined;
    const key = literalOf(parameter);
    if (key === undefined) return [];
    const isPassed =
      call.extras.includes(key) || call.arguments.some(({ keyword }) => keyword === key);
    const isSymbol = is(parameter, 'SymbolNode');
    if (isSymbol && PAGE_ARGUMENTS.test(key) && !isPassed) {
      return name !== 'delete' && call.losesPaging()
        ? { kind: 'paging', keyword: key, parameter }
        : [];
    }
    const meant = isPassed
      ? key
      : call.arguments.find(({ rubyName, name }) => key === rubyName || key === name)?.keyword;
    if (!meant || (isSymbol && (isPassed || call.mayAlsoPass(key)))) return [];
    return { kind: 'key', keyword: isSymbol ? `:${key}` : `'${key}'`, meant, parameter };
  });
}

function keywordMismatchesOf(
  call: MethodCall,
  list: Parameters | undefined,
  takesAny: boolean,
  isRead: (name: string) => boolean,
): Mismatch[] {
  const parameters = new Map(list?.keywords.map((node) => [nameOfParameter(node), node]));
  if (takesAny && parameters.size === 0) return [];
  const mismatches: Mismatch[] = [];
  const passed = new Set(call.extras);
  for (const argument of call.arguments) {
    const { keyword } = argument;
    if (keyword === undefined) continue;
    passed.add(keyword);
    const parameter = parameters.get(keyword);
    if (!parameter && !takesAny) mismatches.push({ kind: 'argument', keyword, argument });
    if (is(parameter, 'RequiredKeywordParameterNode') && mayBeLeftOut(call, argument)) {
      mismatches.push({ kind: 'optional', keyword, argument, parameter });
    }
  }
  for (const keyword of takesAny ? [] : call.extras) {
    if (!parameters.has(keyword)) mismatches.push({ kind: 'extra', keyword });
  }
  for (const [keyword, parameter] of parameters) {
    if (passed.has(keyword)) continue;
    const isLookahead = keyword === 'lookahead' && !!call.field;
    if (isLookahead || is(parameter, 'RequiredKeywordParameterNode')) {
      if (!call.mayAlsoPass(keyword))
        mismatches.push({ kind: isLookahead ? keyword : 'unsupplied', keyword, parameter });
    } else if (PAGE_ARGUMENTS.test(keyword) && isRead(keyword) && call.losesPaging()) {
      mismatches.push({ kind: 'paging', keyword, parameter });
    }
  }
  return mismatches;
}

export function mismatchesOf(call: MethodCall): Mismatch[] {
  const { node } = call.method;
  // A placeholder that subclasses replace.
  if (!node || /^[^\n]*\s*raise [\w:]*Implement/.test(sourceOf(call.method))) return [];
  const list = parametersOf(node);
  const unfilled = list ? unfilledIn(call, list) : [];
  if (unfilled.length > 0) return unfilled;

  const positional =
    list?.keywords.length === 0 ? (list.requireds[0] ?? list.optionals[0]) : undefined;
  const rest = is(list?.keywordRest, 'NoKeywordsParameterNode') ? undefined : list?.keywordRest;
  const takesAny = !!(rest ?? positional) || (!!list?.rest && list.keywords.length === 0);
  const hash = rest ?? positional;
  const nodes = once(() => nodesUnder(node.body));
  const isRead = (name: string): boolean => nodes().some((each) => isVariable(each, name));
  return [
    ...keywordMismatchesOf(call, list, takesAny, isRead),
    ...(hash && nameOfParameter(hash) ? wrongKeysIn(call, nameOfParameter(hash), nodes()) : []),
  ];
}
