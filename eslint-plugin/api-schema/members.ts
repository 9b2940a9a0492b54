import type { GraphQLInputType, GraphQLNamedType, GraphQLNullableType, GraphQLType } from 'graphql';
import { parseConstValue } from 'graphql/language/parser.js';
import { GraphQLList, GraphQLNonNull } from 'graphql/type/definition.js';
import { valueFromAST } from 'graphql/utilities/valueFromAST.js';
import { cached } from '../common/collections.js';
import { attempt } from '../common/errors.js';
import type { MemberDraft, TypeDraft } from './drafts.js';

/** The `defaultValue` of an argument whose default could not be read, or does not fit its type. */
export const UNKNOWN_DEFAULT = Symbol('unknown default');

/** Gives the type of a member's value, inside any list. */
export type TypeFinder = (member: MemberDraft) => GraphQLNamedType;

/** What graphql-js takes for a field, an argument or an input field. Each part is read on first use. */
export class LazyMember {
  readonly name: string;
  private knownType: GraphQLType | undefined;
  private knownArguments: LazyMember[] | undefined;
  private knownDefault: unknown;

  constructor(
    private readonly draft: MemberDraft,
    private readonly findType: TypeFinder,
  ) {
    this.name = draft.name;
  }

  get type(): GraphQLType {
    return (this.knownType ??= wrap(this.findType(this.draft), this.draft.type ?? ''));
  }

  get args(): LazyMember[] {
    const { draft, findType } = this;
    return (this.knownArguments ??= (draft.arguments ?? []).map(
      (each) => new LazyMember(each, findType),
    ));
  }

  get defaultValue(): unknown {
    const text = this.knownDefault === undefined ? this.draft.defaultValue : undefined;
    if (text === undefined) return this.knownDefault;
    // This is what the default of an input type that holds itself will find.
    this.knownDefault = UNKNOWN_DEFAULT;
    const value = attempt(() => valueFromAST(parseConstValue(text), this.type as GraphQLInputType));
    return value === undefined ? this.knownDefault : (this.knownDefault = value);
  }

  get deprecationReason(): string | undefined {
    return this.draft.deprecationReason;
  }

  get extensions(): Pick<MemberDraft, 'locate'> {
    return { locate: this.draft.locate };
  }
}

function wrap(named: GraphQLNamedType, text: string): GraphQLType {
  if (text.endsWith('!'))
    return new GraphQLNonNull(wrap(named, text.slice(0, -1)) as GraphQLNullableType);
  return text.startsWith('[') ? new GraphQLList(wrap(named, text.slice(1, -1))) : named;
}

/** What `getFields` returns. Asking it for one field does not read the others. */
export function fieldMapOf(
  { members }: TypeDraft,
  findType: TypeFinder,
): Record<string, LazyMember> {
  const known = new Map<MemberDraft, LazyMember>();
  const get = (_: unknown, name: string | symbol): LazyMember | undefined => {
    const draft = typeof name === 'string' ? members.get(name) : undefined;
    return draft && cached(known, draft, () => new LazyMember(draft, findType));
  };
  return new Proxy<Record<string, LazyMember>>(Object.create(null), {
    get,
    has: (target, name) => get(target, name) !== undefined,
    ownKeys: () => Array.from(members.values(), ({ name }) => name),
    getOwnPropertyDescriptor(target, name) {
      const value = get(target, name);
      return value && { value, enumerable: true, configurable: true };
    },
  });
}
