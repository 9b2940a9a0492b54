import { cached } from '../../syntax/collections.js';
import { builtInTypes, type ApiField, type ApiSchema, type ApiType } from '../api-schema/model.js';
import type { RubyModule } from './evaluation/values.js';
import { argumentsOfField, deprecationOf, typeOfMember } from './graphql/fields.js';
import { kindOfClass } from './graphql/kinds.js';
import type { Member } from './graphql/member.js';
import { interfacesOf, membersOf } from './graphql/members.js';
import { OPERATIONS, reachableTypes, rootOf, typesListedIn } from './graphql/schema.js';
import { typeOf, UNKNOWN_TYPE, type TypeReference } from './graphql/types.js';
import type { RubyIndex } from './ruby-index.js';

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
    this.findByName(name);
    return super.get(name) ?? this.complete().get(name);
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

  private complete(): Pick<Map<string, ApiType>, 'get'> {
    if (!this.isComplete) {
      this.isComplete = true;
      for (const [name, module] of this.reachable()) this.note({ name, module, text: name });
    }
    return { get: (name) => super.get(name) };
  }

  // A fragment's type is most often named in its file, which spares a walk over the whole schema.
  private findByName(name: string): void {
    const { index } = this;
    if (this.isComplete || index.schemas.length > 1) return;
    const found = index.sources.files
      .filter(({ likelyTypeNames }) => likelyTypeNames.has(name))
      .flatMap((file) => [...index.classesIn(file).values()])
      .map((module) => typeOf(index.machine, module, true))
      .filter((type) => type.name === name);
    if (found.length === 1) found.forEach((type) => this.note(type));
  }

  private apiTypeOf(name: string, module: RubyModule): ApiType {
    const kind = kindOfClass(module);
    const fields = once(
      () =>
        new Map(
          membersOf(module, 'field')
            .map((each) => this.apiFieldOf(each))
            .map((each) => [each.name, each]),
        ),
    );
    const members = once(
      () =>
        new Set(kind === 'interface' ? this.implementersOf(module) : this.possibleTypesOf(module)),
    );
    return {
      name,
      kind:
        kind === 'object' ? kind : kind === 'interface' || kind === 'union' ? 'abstract' : 'leaf',
      isOpen: module.isOpen,
      get fields() {
        return fields();
      },
      get members() {
        return members();
      },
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
