import {
  unknownType,
  type MemberDraft,
  type Operation,
  type Place,
  type SchemaDraft,
  type TypeDraft,
} from '../api-schema/drafts.js';
import { schemaOfDraft, type ApiSchema } from '../api-schema/schema.js';
import { cached, groupBy, once } from '../common/collections.js';
import { memoize } from '../common/memoize.js';
import type { Interpreter, RubyModule } from '../ruby/interpreter/values.js';
import type { Site } from '../ruby/sources/source-file.js';
import type { ClassIndex } from './class-index.js';
import { argumentsOfField, deprecationOf, typeOfMember } from './fields.js';
import { GEM_FILE } from './gem.js';
import { kindOfClass } from './kinds.js';
import { looseNameOf, type Member, type MemberKind } from './member.js';
import { interfacesOf, membersOf } from './members.js';
import { reachableTypes, rootOf, typesListedIn } from './schema.js';
import { literalOf } from './sdl/default-values.js';
import { mayHaveType, typeSpelled } from './type-names.js';
import { typeOf, UNKNOWN_TYPE, type TypeReference } from './types.js';

const NOT_READ = unknownType(UNKNOWN_TYPE);
const MEMBER_KINDS: Partial<Record<string, MemberKind>> = { enum: 'value', input: 'argument' };

function placeOf(site: Site | undefined): Place | undefined {
  return site && site.file !== GEM_FILE
    ? { path: site.file.path, line: site.file.lineOf(site.node) }
    : undefined;
}

const draftOfMember = memoize((member: Member): MemberDraft => {
  const { interpreter, kind, site, origin } = member;
  return {
    name: member.name ?? '',
    get type() {
      return typeOfMember(member).text;
    },
    get namedType() {
      const type = typeOfMember(member);
      return type.name === UNKNOWN_TYPE && !type.module ? NOT_READ : draftOf(interpreter, type);
    },
    get arguments() {
      return kind === 'field' ? argumentsOfField(member).map(draftOfMember) : [];
    },
    get defaultValue() {
      if (kind !== 'argument' || !member.details.options.has('default_value')) return undefined;
      return literalOf(interpreter, member.option('default_value'), typeOfMember(member)) ?? '';
    },
    get deprecationReason() {
      return deprecationOf(member);
    },
    locate: () => placeOf(site) ?? placeOf(origin),
  };
});

// A member's final name takes a run of the project's field class, so only likely ones are asked.
function membersByName(module: RubyModule, kind: MemberKind): TypeDraft['members'] {
  const members = once(() => membersOf(module, kind));
  const similar = once(() => groupBy(members(), ({ looseName }) => looseName));
  const all = once(() => new Map(members().map((each) => [each.name, draftOfMember(each)])));
  return {
    get(name) {
      const likely = similar().get(looseNameOf(kind, name));
      const member = likely?.find((each) => each.name === name);
      return member ? draftOfMember(member) : all().get(name);
    },
    values: () => all().values(),
  };
}

const draftOfClass = memoize(
  (module: RubyModule, interpreter: Interpreter, name: string): TypeDraft => {
    const kind = kindOfClass(module) as TypeDraft['kind'];
    return {
      name,
      kind,
      isOpen: module.isOpen,
      members: membersByName(module, MEMBER_KINDS[kind] ?? 'field'),
      get related() {
        const types =
          kind === 'union'
            ? typesListedIn(interpreter, module, 'possible_types')
            : interfacesOf(module).map((each) => typeOf(interpreter, each, true));
        return new Set(types.flatMap((type) => draftOf(interpreter, type) ?? []));
      },
      locate: () => placeOf(module.site),
    };
  },
);

function draftOf(
  interpreter: Interpreter,
  type: Pick<TypeReference, 'name' | 'module'> | undefined,
): TypeDraft | undefined {
  return type?.module && draftOfClass(type.module, interpreter, type.name);
}

/**
 * A class that spells a name is taken for the type of that name, even if no field leads to it: only a
 * walk over the whole schema could tell, and that parses every class.
 */
const draftOfSchema = memoize((schema: RubyModule, index: ClassIndex): SchemaDraft => {
  const { interpreter } = index;
  const [walks, roots] = [
    new Map<boolean, Map<string, RubyModule>>(),
    new Map<Operation, TypeDraft | undefined>(),
  ];
  const reached = (isComposite: boolean): Map<string, RubyModule> =>
    cached(walks, isComposite, () => reachableTypes(interpreter, schema, !isComposite));
  const find = (name: string, isComposite: boolean): TypeDraft | undefined => {
    // With several schemas, only a walk tells which of them has the type.
    const spelled = index.schemas.length === 1 && typeSpelled(index, name);
    if (spelled) return draftOf(interpreter, spelled);
    if (isComposite && !mayHaveType(index, name)) return undefined;
    return draftOf(interpreter, { name, module: reached(isComposite).get(name) });
  };
  const found = new Map<string, TypeDraft | undefined>();
  return {
    root: (operation) =>
      cached(roots, operation, () => draftOf(interpreter, rootOf(interpreter, schema, operation))),
    find: (name, isComposite) =>
      cached(found, `${isComposite} ${name}`, () => find(name, isComposite)),
    all: (isComposite) =>
      Array.from(reached(isComposite), ([name, module]) => draftOfClass(module, interpreter, name)),
    directives: [],
    serverSchemas: () => index.schemas.map((each) => draftOfSchema(each, index)),
  };
});

/** A schema class as graphql-js sees a schema. Each class is read when a question reaches it. */
export function apiSchemaOf(index: ClassIndex, schema: RubyModule): ApiSchema {
  return schemaOfDraft(draftOfSchema(schema, index));
}
