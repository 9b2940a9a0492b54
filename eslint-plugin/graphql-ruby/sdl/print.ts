import { isLiteralWord, nameInType } from '../../api-schema/drafts.js';
import { cached } from '../../common/collections.js';
import { upperFirst } from '../../common/names.js';
import {
  UNKNOWN,
  type Gap,
  type Interpreter,
  type RubyModule,
} from '../../ruby/interpreter/values.js';
import { argumentsOfField, typeOfMember } from '../fields.js';
import { GEM_FILE } from '../gem.js';
import { kindOfClass } from '../kinds.js';
import type { Member, MemberKind } from '../member.js';
import { interfacesOf, membersOf, ownMembersOf } from '../members.js';
import { OPERATIONS, reachableTypes, rootOf, typesListedIn } from '../schema.js';
import { ask, graphqlNameOf } from '../settings.js';
import { UNKNOWN_TYPE } from '../types.js';
import { literalOf } from './default-values.js';
import { blockOf, braces, described, isRequired, type Printed } from './layout.js';

export interface PrintedSchema {
  readonly sdl: string;
  /** What could not be read, and so is missing from `sdl` or `Unknown` there. */
  readonly gaps: readonly Gap[];
}

class Printer {
  readonly gaps = new Set<Gap>();
  /** The scalar for what could not be read, under a name that the schema does not have. */
  readonly unknown: string = UNKNOWN_TYPE;
  usesUnknown = false;
  private readonly fieldsByType = new Map<RubyModule, Printed[]>();

  constructor(
    private readonly interpreter: Interpreter,
    private readonly types: ReadonlyMap<string, RubyModule>,
    private readonly hidden: RubyModule | undefined,
  ) {
    while (types.has(this.unknown)) this.unknown += '_';
  }

  /** GraphQL allows no type without fields. */
  get placeholder(): Printed {
    this.usesUnknown = true;
    return { name: '_unknown', type: this.unknown, arguments: [] };
  }

  type(name: string, module: RubyModule): string {
    this.noteGapsOf(module);
    if (typesListedIn(this.interpreter, module, 'orphan_types').some((type) => !type.module)) {
      this.gaps.add({
        site: module.site,
        reason: `an orphan type of \`${name}\` could not be read`,
      });
    }
    return described(ask(this.interpreter, module, 'description'), this.definition(name, module));
  }

  private definition(name: string, module: RubyModule): string {
    const kind = kindOfClass(module);
    if (kind === 'input')
      return `input ${name} ${this.block(this.membersOf(name, module, 'argument'))}`;
    const values = kind === 'enum' ? this.membersOf(name, module, 'value') : [];
    if (values.length > 0) return `enum ${name} ${this.block(values)}`;
    // A scalar accepts whatever values such an enum may have.
    if (kind === 'enum' || kind === 'scalar') return `scalar ${name}`;
    if (kind === 'union') {
      const types = typesListedIn(this.interpreter, module, 'possible_types');
      const names = new Set(
        types
          .filter((type) => type.module && kindOfClass(type.module) === 'object')
          .map((type) => type.name),
      );
      if (types.length === 0 || types.some((type) => !type.module)) {
        this.gaps.add({
          site: module.site,
          reason: `a member of union \`${name}\` could not be read`,
        });
      }
      if (names.size > 0) return `union ${name} = ${[...names].sort().join(' | ')}`;
    }
    const interfaces = new Set(
      interfacesOf(module).flatMap((each) => graphqlNameOf(this.interpreter, each) ?? []),
    );
    const clause = interfaces.size > 0 ? ` implements ${[...interfaces].sort().join(' & ')}` : '';
    return `${kind === 'interface' ? kind : 'type'} ${name}${clause} ${this.block(this.fieldsOf(module))}`;
  }

  block(members: readonly Printed[]): string {
    return blockOf(members.length > 0 ? members : [this.placeholder]);
  }

  private membersOf(owner: string, module: RubyModule, kind: MemberKind): Printed[] {
    return membersOf(module, kind).flatMap((member) => {
      if (kind === 'field' && this.hidden && typeOfMember(member).module === this.hidden) return [];
      if (kind !== 'value' || !isLiteralWord(member.name)) return this.read(owner, member);
      this.note(member, `GraphQL allows no enum value \`${member.name}\``);
      return [];
    });
  }

  // A field must agree with its interface's, which it may not where either is partly unknown.
  private fieldsOf(module: RubyModule): Printed[] {
    return cached(this.fieldsByType, module, () => {
      this.fieldsByType.set(module, []);
      const owner = graphqlNameOf(this.interpreter, module) ?? '';
      const fields = new Map(
        this.membersOf(owner, module, 'field').map((each) => [each.name, each]),
      );
      for (const promised of interfacesOf(module).flatMap((each) => this.fieldsOf(each))) {
        const own = fields.get(promised.name);
        if (own && this.implements(own, promised)) continue;
        fields.set(promised.name, promised);
        if (own?.member)
          this.note(own.member, `\`${owner}.${own.name}\` is printed as its interface has it`);
      }
      return fields.size > 0 ? [...fields.values()] : [this.placeholder];
    });
  }

  private implements(own: Printed, promised: Printed): boolean {
    const argumentOf = ({ arguments: all }: Printed, name: string): Printed | undefined =>
      all.find((each) => each.name === name);
    const isNarrower = (type: string, wider: string): boolean => {
      if (type.endsWith('!')) return isNarrower(type.slice(0, -1), wider.replace(/!$/, ''));
      if (type.startsWith('['))
        return /^\[.*\]$/.test(wider) && isNarrower(type.slice(1, -1), wider.slice(1, -1));
      return (
        type === wider ||
        (wider === nameInType(wider) && this.isSubtype(own.module, promised.module))
      );
    };
    return (
      isNarrower(own.type, promised.type) &&
      promised.arguments.every(({ name, type }) => argumentOf(own, name)?.type === type) &&
      own.arguments.every((each) => !isRequired(each) || argumentOf(promised, each.name))
    );
  }

  private isSubtype(type: RubyModule | undefined, wider: RubyModule | undefined): boolean {
    if (!type || !wider) return false;
    const members =
      kindOfClass(wider) === 'union'
        ? typesListedIn(this.interpreter, wider, 'possible_types')
        : [];
    return interfacesOf(type).includes(wider) || members.some(({ module }) => module === type);
  }

  private read(owner: string, member: Member): Printed {
    const { kind, name = '' } = member;
    if (kind === 'value') return { name, member, type: '', arguments: [] };
    const path = `${owner}.${name}`;
    this.noteGapsOf(member.resolver);
    const args = kind === 'field' ? argumentsOfField(member).filter((each) => each.name) : [];
    const common = { name, member, arguments: args.map((each) => this.read(path, each)) };

    const type = typeOfMember(member);
    const { module, text } = type;
    const typeKind = module && kindOfClass(this.types.get(type.name) ?? module);
    const fits =
      kind === 'field'
        ? typeKind !== 'input'
        : !typeKind || /^(?:input|enum|scalar)$/.test(typeKind);
    if ((type.name === UNKNOWN_TYPE && !module) || !fits) {
      this.usesUnknown = true;
      this.noteGapsOf(type.unread);
      this.note(member, `the type of \`${path}\` could not be read`);
      const isOptional = kind === 'argument' && member.details.options.has('default_value');
      return {
        ...common,
        type: text.replace(type.name, this.unknown).replace(/!$/, isOptional ? '' : '!'),
      };
    }
    if (member.option(kind === 'field' ? 'null' : 'required') === UNKNOWN) {
      this.note(member, `whether \`${path}\` can be null could not be read`);
    }
    if (kind === 'field' || !member.details.options.has('default_value'))
      return { ...common, module, type: text };
    const defaultValue = literalOf(this.interpreter, member.option('default_value'), type);
    if (defaultValue !== undefined) return { ...common, type: text, defaultValue };
    this.note(member, `the default value of \`${path}\` could not be read`);
    // With a default, it may be left out.
    return { ...common, type: text.replace(/!$/, '') };
  }

  private note({ site, origin }: Member, reason: string): void {
    this.gaps.add({ site: site?.file === GEM_FILE ? (origin ?? site) : site, reason });
  }

  private noteGapsOf(module: RubyModule | undefined): void {
    for (const { gaps } of module?.ancestors ?? []) gaps.forEach((gap) => this.gaps.add(gap));
  }
}

const memberNamesOf = (module: RubyModule): string =>
  module.ancestors
    .flatMap(ownMembersOf)
    .map(({ rubyName }) => rubyName)
    .sort()
    .join();

/** A schema class as SDL, sorted by name as graphql-ruby's own dump is. */
export function printSchema(interpreter: Interpreter, schema: RubyModule): PrintedSchema {
  const namesakes: Gap[] = [];
  const types = reachableTypes(interpreter, schema, true, (first, second, name) => {
    if (memberNamesOf(first) === memberNamesOf(second)) return;
    const site = [second.site, ownMembersOf(second)[0]?.origin].find(
      (each) => each?.file !== GEM_FILE,
    );
    namesakes.push({
      site,
      reason: `another type is named \`${name}\` too, and only that one is printed`,
    });
  });
  // graphql-ruby's generator adds `node` and `nodes`, which stay hidden until a type implements `Node`.
  const node = types.get('Node');
  const isNodeUnused =
    node?.site?.file === GEM_FILE &&
    ![...types.values()].some((type) => interfacesOf(type).includes(node));
  if (isNodeUnused) types.delete('Node');
  const printer = new Printer(interpreter, types, isNodeUnused ? node : undefined);
  const definitions = new Map(
    Array.from(types, ([name, module]) => [name, printer.type(name, module)]),
  );

  const roots = OPERATIONS.flatMap((operation) => {
    const root = rootOf(interpreter, schema, operation);
    if (root?.module && kindOfClass(types.get(root.name) ?? root.module) === 'object')
      return { operation, name: root.name };
    if (root)
      printer.gaps.add({ site: schema.site, reason: `the ${operation} type could not be read` });
    if (operation !== 'query') return [];
    const name = definitions.has('Query') ? `${printer.unknown}Query` : 'Query';
    definitions.set(name, `type ${name} ${printer.block([])}`);
    return { operation, name };
  });
  if (printer.usesUnknown) {
    definitions.set(
      printer.unknown,
      described('A type that could not be read from the Ruby source', `scalar ${printer.unknown}`),
    );
  }
  const isUsual = OPERATIONS.every((operation) => {
    const usual = upperFirst(operation);
    return (
      roots.find((root) => root.operation === operation)?.name ===
      (definitions.has(usual) ? usual : undefined)
    );
  });
  const head = isUsual
    ? []
    : [`schema ${braces(roots.map(({ operation, name }) => `${operation}: ${name}`))}`];
  const body = [...definitions.keys()].sort().map((name) => definitions.get(name));
  return { sdl: `${[...head, ...body].join('\n\n')}\n`, gaps: [...printer.gaps, ...namesakes] };
}
