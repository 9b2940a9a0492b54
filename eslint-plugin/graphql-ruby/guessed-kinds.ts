import { is, type RubyNode } from '../parsers/ruby-nodes.js';
import { MEMBER_CALLS, settingOf, type Body } from '../ruby/bodies.js';
import { argumentsOf, constantPathOf, type Call } from '../ruby/syntax.js';
import type { TypeKind } from '../syntax/types.js';

// A superclass is in another file, so its name has to tell. The first match decides.
const BY_SUPERCLASS: readonly (readonly [RegExp, TypeKind])[] = [
  [/^(?:Base|Application|Abstract)?Mutation(?:Base)?$|[a-z]Mutation$/, 'mutation'],
  [/(?:Resolver|^(?:Base)?Subscription)(?:Base)?$/, 'resolver'],
  [/Enum(?:Type)?(?:Base)?$/, 'enum'],
  [/Input(?:Object)?(?:Base)?(?:Type)?$/, 'input'],
  [/Union(?:Type)?$/, 'union'],
  [/Scalar(?:Type)?$/, 'scalar'],
  [/^(?:Base)?Directive$/, 'directive'],
  [/^(?:Base|Application)?(?:Object|Connection|Edge)(?:Type)?$|BaseObject$/, 'object'],
];
const BY_NAMESPACE: readonly (readonly [RegExp, TypeKind])[] = [
  [/^mutations$/i, 'mutation'],
  [/^(?:resolvers|queries|subscriptions)$/i, 'resolver'],
  [/^enums$/i, 'enum'],
  [/^(?:inputs|input_?(?:types|objects))$/i, 'input'],
  [/^(?:types|objects|interfaces)$/i, 'object'],
];
// Classes that live among types, and define none.
const HELPER =
  /(?:Error|Exception|Field|Argument|Extension|EnumValue|Schema|Loader|Source|Service|Record|Struct|Data|Delegator|Presenter|Serializer|Form)$/;
const FOREIGN = /^(?:T|Dry|Ruby|Rails|Thor|Acti(?:ve|on)[A-Z]\w+)$/;
const GRAPHQL_KEYWORDS = ['null', 'required', 'resolver', 'mutation', 'subscription', 'loads'];

/**
 * What a class or module is to graphql-ruby, if anything. `folders` are those of the file's path,
 * and `known` has the kinds of the classes before it in the file.
 */
export function kindOf(
  body: Body,
  folders: readonly string[],
  known: ReadonlyMap<string, TypeKind | undefined>,
): TypeKind | undefined {
  const place = placeOf(body.namespace) ?? placeOf(folders);
  if (body.isModule) return moduleKindOf(body, place);

  const [first = '', second] = body.superclass;
  const parent = body.superclass.at(-1);
  if (!parent || FOREIGN.test(first) || (first === 'Object' && !second)) return undefined;
  if (first === 'GraphQL' && second !== 'Schema' && second !== 'Types') return undefined;
  if (!second && known.has(parent)) return known.get(parent);
  const named = BY_SUPERCLASS.find(([pattern]) => pattern.test(parent))?.[1];
  if (named || first === 'GraphQL') return named;

  const likely = HELPER.test(parent) ? undefined : likelyKindOf(body, parent, place);
  if (likely) return likely === 'object' ? byMembers(body) : likely;
  if (!usesGraphQL(body)) return undefined;
  return place === 'mutation' ? place : byMembers(body);
}

// Folders above `graphql/` are the user's own, and may be called anything.
export function foldersUnderGraphQL(filename: string): string[] {
  const folders = filename.split(/[\\/]/).slice(0, -1);
  return folders.includes('graphql') ? folders.slice(folders.lastIndexOf('graphql')) : [];
}

// For a superclass such as `IssueType`, `Mutations::Notes::Update` or a bare `Base`.
function likelyKindOf(
  body: Body,
  parent: string,
  place: TypeKind | undefined,
): TypeKind | undefined {
  if (parent.endsWith('Type')) return 'object';
  const { superclass, namespace, methods } = body;
  const isBeside =
    namespace.length > 0 && (superclass.length === 1 || namespace.includes(superclass[0] ?? ''));
  const isOfSameKind = isBeside && (parent.includes('Base') || methods.has('resolve'));
  return placeOf(superclass.slice(0, -1)) ?? (isOfSameKind ? place : undefined);
}

// The outermost counts: `Types::Subscriptions::Plan` is a type.
function placeOf(parts: readonly string[]): TypeKind | undefined {
  for (const part of parts) {
    const kind = BY_NAMESPACE.find(([pattern]) => pattern.test(part))?.[1];
    if (kind) return kind;
  }
  return undefined;
}

function moduleKindOf(body: Body, place: TypeKind | undefined): TypeKind | undefined {
  const includesInterface = (call: Call): boolean =>
    call.name === 'include' &&
    argumentsOf(call).positional.some((node) =>
      /Interface(?:Base)?$/.test(constantPathOf(node).at(-1) ?? ''),
    );
  if (body.calls.some(includesInterface)) return 'interface';
  if (place === 'mutation' && body.methods.has('resolve')) return place;
  const mayBeMember = (call: Call): boolean =>
    call.name === 'value'
      ? !!place
      : MEMBER_CALLS.has(call.name) && typePathOf(argumentsOf(call).positional[1]).length > 0;
  return body.calls.some(mayBeMember) || usesGraphQL(body) ? 'concern' : undefined;
}

// `IssueType` and `Base` could be the superclass of any kind of type.
function byMembers({ calls, methods, name }: Body): TypeKind {
  const has = (call: string): boolean => calls.some((each) => each.name === call);
  if (methods.has('resolve') && (has('argument') || has('type'))) return 'resolver';
  if (has('field')) return 'object';
  if (has('argument')) return 'input';
  return has('value') || name?.text.endsWith('Enum') ? 'enum' : 'object';
}

function usesGraphQL(body: Body): boolean {
  return !!settingOf(body, 'graphql_name') || body.calls.some(isGraphQLMember);
}

// Mongoid, Thor and serializers have calls of the same names, without these marks.
function isGraphQLMember(call: Call): boolean {
  if (!MEMBER_CALLS.has(call.name)) return false;
  const { positional, pairs } = argumentsOf(call);
  const path = typePathOf(positional[1] ?? pairs.get('type')?.value);
  if (path[0] === 'GraphQL' || (path[0] === 'Types' && path.at(-1)?.endsWith('Type'))) return true;
  const hasType =
    path.length > 0 || positional.length > 1 || pairs.has('resolver') || pairs.has('mutation');
  return hasType && GRAPHQL_KEYWORDS.some((keyword) => pairs.has(keyword));
}

function typePathOf(type: RubyNode | undefined): string[] {
  return constantPathOf(is(type, 'ArrayNode') ? type.elements[0] : type);
}
