import type {
  DirectiveLocation,
  GraphQLCompositeType,
  GraphQLEnumValueConfigMap,
  GraphQLNamedType,
} from 'graphql';
import {
  GraphQLEnumType,
  GraphQLInputObjectType,
  GraphQLInterfaceType,
  GraphQLObjectType,
  GraphQLScalarType,
  GraphQLUnionType,
  isCompositeType,
  isInterfaceType,
  isObjectType,
} from 'graphql/type/definition.js';
import { GraphQLDirective, specifiedDirectives } from 'graphql/type/directives.js';
import { introspectionTypes } from 'graphql/type/introspection.js';
import { specifiedScalarTypes } from 'graphql/type/scalars.js';
import { GraphQLSchema } from 'graphql/type/schema.js';
import { addTo, cached, once, uniqueBy } from '../common/collections.js';
import { memoize } from '../common/memoize.js';
import {
  isLiteralWord,
  nameInType,
  unknownType,
  type DirectiveDraft,
  type Operation,
  type SchemaDraft,
  type TypeDraft,
} from './drafts.js';
import { fieldMapOf, LazyMember, type TypeFinder } from './members.js';

/** What each type has in its `extensions`. A member has `locate` too. */
export interface TypeExtensions extends Pick<TypeDraft, 'locate'> {
  /** Whether it may have more members than these, so that nothing follows from a missing one. */
  readonly isOpen?: boolean;
  /** Whether it is a scalar only because its definition could not be read. */
  readonly isUnknown?: boolean;
}

type Implementations = ReturnType<GraphQLSchema['getImplementations']>;

const BUILT_IN = new Map<string, GraphQLNamedType>(
  [...specifiedScalarTypes, ...introspectionTypes].map((type) => [type.name, type]),
);

/**
 * A schema of graphql-js whose types are built when they are reached: `GraphQLSchema` builds them all
 * at once. No answer depends on what was asked before.
 */
export class ApiSchema extends GraphQLSchema {
  private readonly types = new Map<TypeDraft, GraphQLNamedType>();
  private readonly unknownTypes = new Map<string, TypeDraft>();
  private readonly typeMap = once(() => {
    const all = [...this.draft.all(false)].map((each) => this.typeOf(each));
    const entries = [...all, ...BUILT_IN.values()].map((type) => [type.name, type]);
    return Object.setPrototypeOf(Object.fromEntries(entries), null) as Record<
      string,
      GraphQLNamedType
    >;
  });
  private readonly implementers = once(() => {
    const byInterface = new Map<string, (GraphQLObjectType | GraphQLInterfaceType)[]>();
    for (const type of this.getCompositeTypes()) {
      if (!('getInterfaces' in type)) continue;
      for (const { name } of type.getInterfaces()) addTo(byInterface, name, type);
    }
    return byInterface;
  });
  private readonly allDirectives = once(() => {
    const own = this.draft.directives.map((each) => this.directiveOf(each));
    return uniqueBy([...own, ...specifiedDirectives], ({ name }) => name);
  });

  constructor(private readonly draft: SchemaDraft) {
    super({ assumeValid: true });
  }

  override getQueryType(): GraphQLObjectType | undefined {
    return this.rootOf('query');
  }

  override getMutationType(): GraphQLObjectType | undefined {
    return this.rootOf('mutation');
  }

  override getSubscriptionType(): GraphQLObjectType | undefined {
    return this.rootOf('subscription');
  }

  override getType(name: string): GraphQLNamedType | undefined {
    return this.find(name, false);
  }

  /** An object, interface or union. Unlike `getType`, it never follows arguments to find one. */
  getCompositeType(name: string): GraphQLCompositeType | undefined {
    const type = this.find(name, true);
    return isCompositeType(type) ? type : undefined;
  }

  getCompositeTypes(): GraphQLCompositeType[] {
    return Array.from(this.draft.all(true), (each) => this.typeOf(each)).filter(isCompositeType);
  }

  override getTypeMap(): Record<string, GraphQLNamedType> {
    return this.typeMap();
  }

  override getImplementations({ name }: GraphQLInterfaceType): Implementations {
    const all = this.implementers().get(name) ?? [];
    return { objects: all.filter(isObjectType), interfaces: all.filter(isInterfaceType) };
  }

  override getDirectives(): readonly GraphQLDirective[] {
    return this.allDirectives();
  }

  /** All schemas of the server that defines this one. */
  getServerSchemas(): ApiSchema[] {
    return this.draft.serverSchemas?.().map(schemaOfDraft) ?? [this];
  }

  private find(name: string, isComposite: boolean): GraphQLNamedType | undefined {
    const draft = BUILT_IN.has(name) ? undefined : this.draft.find(name, isComposite);
    return draft ? this.typeOf(draft) : BUILT_IN.get(name);
  }

  private rootOf(operation: Operation): GraphQLObjectType | undefined {
    const draft = this.draft.root(operation);
    const type = draft && this.typeOf(draft);
    return isObjectType(type) ? type : undefined;
  }

  private readonly findType: TypeFinder = ({ type = '', namedType }) => {
    const name = nameInType(type);
    const known = namedType ? this.typeOf(namedType) : this.getType(name);
    return known ?? this.typeOf(cached(this.unknownTypes, name, () => unknownType(name)));
  };

  private typeOf(draft: TypeDraft): GraphQLNamedType {
    return cached(this.types, draft, () => BUILT_IN.get(draft.name) ?? this.build(draft));
  }

  private build(draft: TypeDraft): GraphQLNamedType {
    const { name, kind, isOpen = false, locate } = draft;
    const config = {
      name,
      extensions: { isOpen, isUnknown: kind === 'unknown', locate },
      fields: {},
    };
    const related = (): GraphQLNamedType[] =>
      Array.from(draft.related, (each) => this.typeOf(each));
    const interfaces = (): GraphQLInterfaceType[] => related().filter(isInterfaceType);
    const lazy = { getFields: once(() => fieldMapOf(draft, this.findType)) };
    switch (kind) {
      case 'object':
        return Object.assign(new GraphQLObjectType({ ...config, interfaces }), lazy);
      case 'interface':
        return Object.assign(new GraphQLInterfaceType({ ...config, interfaces }), lazy);
      case 'input':
        return Object.assign(new GraphQLInputObjectType(config), lazy);
      case 'union':
        return new GraphQLUnionType({ ...config, types: () => related().filter(isObjectType) });
      case 'enum':
        return new GraphQLEnumType({ ...config, values: () => enumValuesOf(draft) });
      default:
        return new GraphQLScalarType(config);
    }
  }

  private directiveOf(draft: DirectiveDraft): GraphQLDirective {
    const { name, isRepeatable, locate } = draft;
    const locations = draft.locations as DirectiveLocation[];
    const directive = new GraphQLDirective({
      name,
      locations,
      isRepeatable,
      extensions: { locate },
    });
    return Object.assign(directive, { args: new LazyMember(draft, this.findType).args });
  }
}

function enumValuesOf({ members }: TypeDraft): GraphQLEnumValueConfigMap {
  const values = [...members.values()].filter(({ name }) => !isLiteralWord(name));
  return Object.fromEntries(
    values.map(({ name, deprecationReason, locate }) => [
      name,
      { deprecationReason, extensions: { locate } },
    ]),
  );
}

export const schemaOfDraft: (draft: SchemaDraft) => ApiSchema = memoize(
  (draft: SchemaDraft) => new ApiSchema(draft),
);
