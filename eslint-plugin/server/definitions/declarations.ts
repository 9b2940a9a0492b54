import { settingOf } from '../../ruby/bodies.js';
import { literalOf } from '../../ruby/syntax.js';
import type { FileContext, Name, Range } from '../../syntax/types.js';
import { classesWith, classMethodsOf, nameRangeOf } from '../code.js';

export interface LateName {
  readonly range: Range;
  /** Whether a mutation has already named its payload type after the class. */
  readonly misnamesPayload: boolean;
}

export interface BareResolver {
  readonly name: Name;
  readonly lacks: readonly ('type' | 'description')[];
}

const DECLARES_MEMBER = /(?:^|_)(?:field|argument|value)$/;
// Calls that surely declare neither a type nor a description.
const PLAIN_CALL =
  /^(?:type|description|argument|null|extras|complexity|max_page_size|default_page_size|validates|authorizes?\w*!?|calls_gitaly!|private|protected|attr_\w+|alias_method|delegate|graphql_name)$/;

/** Each `graphql_name` that comes after a member. Other calls cannot be told from harmless ones. */
export function lateNamesIn(context: FileContext): LateName[] {
  return classesWith(context, /graphql_name/).flatMap(({ tree, body, kind }) => {
    const position = body.calls.findIndex(
      ({ name, arguments_ }) => name === 'graphql_name' && arguments_,
    );
    const call = body.calls[position];
    // An interface module gets the method from its `include`. A hook names other classes.
    if (!kind || body.isModule || !call || call.receiver) return [];
    const earlier = body.calls.slice(0, position).map(({ name }) => name);
    if (!earlier.some((name) => DECLARES_MEMBER.test(name))) return [];
    const [start] = tree.rangeOf(call.location);
    const isInHook = classMethodsOf(body).some(({ location }) => {
      const [from, to] = tree.rangeOf(location);
      return from < start && start < to;
    });
    if (isInHook) return [];
    const hasField = earlier.includes('field');
    const renames = literalOf(settingOf(body, 'graphql_name')) !== body.name?.text;
    return {
      range: nameRangeOf(tree, call),
      misnamesPayload: kind === 'mutation' && hasField && renames,
    };
  });
}

/** Resolvers that can get a type or a description from nowhere but the field that mounts them. */
export function bareResolversIn(context: FileContext): BareResolver[] {
  return classesWith(context, /def resolve\b/).flatMap(({ body, kind }) => {
    const { name, superclass, calls, methods, classMethods } = body;
    const hasPlainParent =
      /^(?:GraphQL::Schema::Resolver|(?:Resolvers::)?(?:Base|Application)Resolver|Resolvers::Base)$/.test(
        superclass.join('::'),
      );
    const isConcrete = name && !/Base|Abstract/.test(name.text) && methods.has('resolve');
    if (kind !== 'resolver' || !hasPlainParent || !isConcrete) return [];
    if (!calls.every((call) => PLAIN_CALL.test(call.name))) return [];
    const lacks = (['type', 'description'] as const).filter(
      (each) => !settingOf(body, each) && !classMethods.has(each),
    );
    return { name, lacks };
  });
}
