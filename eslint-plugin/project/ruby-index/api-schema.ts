import { cached, groupBy } from '../../syntax/collections.js';
import { builtInTypes, type ApiField, type ApiSchema, type ApiType } from '../api-schema/model.js';
import type { RubyModule } from './evaluation/values.js';
import { argumentsOfField, deprecationOf, typeOfMember } from './graphql/fields.js';
import { kindOfClass } from './graphql/kinds.js';
import { likenessOf, type Member } from './graphql/member.js';
import { interfacesOf, membersOf } from './graphql/members.js';
import { OPERATIONS, reachableTypes, rootOf, typesListedIn } from './graphql/schema.js';
import { UNKNOWN_TYPE, type TypeReference } from './graphql/types.js';
import type { RubyIndex } from './ruby-index.js';
import { mayHaveType, typeSpelled } from './type-names.js';

function once<Value>(make: () => Value): () => Value {
  let known: { value: Value } | undefined;
  return () => (known ??= { value: make() }).value;
}

/** The types of a schema, each read when an operation first reaches it. */
class LazyTypes extends Map<string, ApiType> {
  private isComplete = false;
  private readonly reachable = once(() => reachableTypes(this.index.machine, this.schema, false));

  constructor(
    private readonly index: RubyIndex,
    private readonly schema: RubyModule,
  ) {
    super(builtInTypes());
  }

  override get(name: string): ApiType | undefined {
    if (super.has(name) || name === UNKNOWN_TYPE || !name) return super.get(name);
    const { index } = this;
    if (this.isComplete) return undefined;
    // With several schemas, only a walk tells which of them has the type.
    const spelled = index.schemas.length === 1 && typeSpelled(index, name);
    if (spelled) this.note(spelled);
    else if (mayHaveType(index, name)) this.complete();
    return super.get(name);
  }

  override has(name: string): boolean {
    return this.get(name) !== undefined;
  }

  override values(): MapIterator<ApiType> {
    this.complete();
    return super.values();
  }

  override [Symbol.iterator](): MapIterator<[string, ApiType]> {
    this.complete();
    return super.entries();
  }

  /** Makes a type known by its name, and returns the reference. */
  note(type: TypeReference): TypeReference {
    const { name, module } = type;
    if (module && !super.has(name)) this.set(name, this.apiTypeOf(name, module));
    return type;
  }

  private complete(): void {
    if (this.isComplete) return;
    this.isComplete = true;
    for (const [name, module] of this.reachable()) this.note({ name, module, text: name });
  }

  private apiTypeOf(name: string, module: RubyModule): ApiType {
    const kind = kindOfClass(module);
    const members = once(
      () =>
        new Set(kind === 'interface' ? this.implementersOf(module) : this.possibleTypesOf(module)),
    );
    return {
      name,
      kind:
        kind === 'object' ? kind : kind === 'interface' || kind === 'union' ? 'abstract' : 'leaf',
      isOpen: module.isOpen,
      fields: this.fieldsOf(module),
      get members() {
        return members();
      },
    };
  }

  // A field's final name takes a run of the project's field class, so only likely fields are asked.
  private fieldsOf(module: RubyModule): ApiType['fields'] {
    const members = once(() => membersOf(module, 'field'));
    const similar = once(() => groupBy(members(), ({ likeness }) => likeness));
    const known = new Map<Member, ApiField>();
    const fieldOf = (member: Member): ApiField =>
      cached(known, member, () => this.apiFieldOf(member));
    const all = once(
      () =>
        new Map(
          members()
            .map(fieldOf)
            .map((each) => [each.name, each]),
        ),
    );
    const get = (name: string): ApiField | undefined => {
      const member = similar()
        .get(likenessOf('field', name))
        ?.find((each) => each.name === name);
      return member ? fieldOf(member) : all().get(name);
    };
    return {
      get,
      has: (name) => get(name) !== undefined,
      keys: () => all().keys(),
      values: () => all().values(),
    };
  }

  private possibleTypesOf(union: RubyModule): string[] {
    return typesListedIn(this.index.machine, union, 'possible_types').flatMap((type) =>
      type.module ? this.note(type).name : [],
    );
  }

  private implementersOf(module: RubyModule): string[] {
    return [...this.reachable()]
      .filter(([, type]) => kindOfClass(type) === 'object' && interfacesOf(type).includes(module))
      .map(([name]) => name);
  }

  private apiFieldOf(field: Member): ApiField {
    const { machine } = this.index;
    const typeText = (member: Member): string => this.note(typeOfMember(machine, member)).text;
    const args = once(() =>
      argumentsOfField(machine, field).map((argument) => ({
        name: argument.name ?? '',
        hasDefault: argument.details.options.has('default_value'),
        get type() {
          return typeText(argument);
        },
      })),
    );
    return {
      name: field.name ?? '',
      get type() {
        return typeText(field);
      },
      get isDeprecated() {
        return deprecationOf(field) !== undefined;
      },
      get arguments() {
        return args();
      },
    };
  }
}

const known = new WeakMap<RubyModule, ApiSchema>();

/** A schema class as the operation rules see a schema. */
export function apiSchemaOf(index: RubyIndex, schema: RubyModule): ApiSchema {
  return cached(known, schema, () => {
    const types = new LazyTypes(index, schema);
    const roots = {};
    for (const operation of OPERATIONS) {
      const name = once(() => {
        const root = rootOf(index.machine, schema, operation);
        return root && types.note(root).name;
      });
      Object.defineProperty(roots, operation, { get: name, enumerable: true });
    }
    const rivals = (): ApiSchema[] => index.schemas.map((each) => apiSchemaOf(index, each));
    return { roots, types, rivals };
  });
}
