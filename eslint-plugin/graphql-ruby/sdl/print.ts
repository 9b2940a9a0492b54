import { printBlockString } from 'graphql/language/blockString.js';
import {
  textOf,
  type Gap,
  type Interpreter,
  type RubyModule,
  type Value,
} from '../../ruby/interpreter/values.js';
import { argumentsOfField, deprecationOf, descriptionOf, typeOfMember } from '../fields.js';
import { GEM_FILE } from '../gem.js';
import { kindOfClass } from '../kinds.js';
import type { Member, MemberKind } from '../member.js';
import { interfacesOf, membersOf } from '../members.js';
import { OPERATIONS, reachableTypes, rootOf, typesListedIn } from '../schema.js';
import { ask, graphqlNameOf } from '../settings.js';
import { UNKNOWN_TYPE } from '../types.js';
import { literalOf } from './default-values.js';

export interface PrintedSchema {
  readonly sdl: string;
  /** What could not be read, and so is missing from `sdl` or `Unknown` there. */
  readonly gaps: readonly Gap[];
}

// GraphQL allows no type without fields.
const PLACEHOLDER = `_unknown: ${UNKNOWN_TYPE}`;

const indent = (text: string): string => text.replace(/^(?=.)/gm, '  ');
const braces = (lines: readonly string[]): string => `{\n${indent(spaced(lines))}\n}`;
const byName = (first: Member, second: Member): number =>
  (first.name ?? '') < (second.name ?? '') ? -1 : 1;

function spaced(entries: readonly string[]): string {
  return entries
    .map((entry, index) => (index > 0 && entry.startsWith('"') ? `\n${entry}` : entry))
    .join('\n');
}

function described(description: Value, definition: string): string {
  const text = textOf(description)?.trim();
  if (!text) return definition;
  const block = /^[\t\n\P{Cc}]*$/u.test(text) && printBlockString(text);
  if (!block) return `${JSON.stringify(text)}\n${definition}`;
  return `${block.includes('\n') ? block : `"""\n${block.slice(3, -3)}\n"""`}\n${definition}`;
}

class Printer {
  readonly gaps = new Set<Gap>();
  usesUnknown = false;

  constructor(
    private readonly interpreter: Interpreter,
    private readonly hidden: RubyModule | undefined,
  ) {}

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
    if (kind === 'input') return `input ${name} ${this.members(name, module, 'argument')}`;
    if (kind === 'enum' && membersOf(module, 'value').length > 0)
      return `enum ${name} ${this.members(name, module, 'value')}`;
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
    return `${kind === 'interface' ? kind : 'type'} ${name}${clause} ${this.members(name, module, 'field')}`;
  }

  private members(owner: string, module: RubyModule, kind: MemberKind): string {
    const interfaces =
      kind === 'field' ? interfacesOf(module).map((each) => membersOf(each, kind)) : [];
    const promised = new Map(interfaces.flat().map((field) => [field.name, field]));
    const lines = membersOf(module, kind)
      .filter(
        (member) => !this.hidden || kind !== 'field' || typeOfMember(member).module !== this.hidden,
      )
      .sort(byName)
      .map((member) => {
        // A field must agree with its interface's, which `Unknown` on one side would not.
        const other = promised.get(member.name);
        return this.member(
          owner,
          other && [member, other].some((each) => this.hasUnknown(each)) ? other : member,
        );
      });
    if (lines.length === 0 || interfaces.some(({ length }) => length === 0)) {
      lines.push(PLACEHOLDER);
      this.usesUnknown = true;
    }
    return braces(lines);
  }

  private hasUnknown(field: Member): boolean {
    return [field, ...argumentsOfField(field)].some(
      (each) => typeOfMember(each).name === UNKNOWN_TYPE,
    );
  }

  private member(owner: string, member: Member): string {
    const path = `${owner}.${member.name}`;
    const signature =
      member.kind === 'value'
        ? ''
        : `${this.arguments(path, member)}: ${this.typeAndDefault(path, member)}`;
    const reason = deprecationOf(member);
    const isRequired = member.kind === 'argument' && signature.endsWith('!');
    const notice =
      reason === undefined || isRequired
        ? ''
        : reason
          ? ` @deprecated(reason: ${JSON.stringify(reason)})`
          : ' @deprecated';
    return described(descriptionOf(member), `${member.name}${signature}${notice}`);
  }

  private arguments(path: string, field: Member): string {
    if (field.kind !== 'field') return '';
    this.noteGapsOf(field.resolver);
    const all = argumentsOfField(field)
      .toSorted(byName)
      .map((argument) => this.member(path, argument));
    if (all.length === 0) return '';
    return all.some((each) => each.startsWith('"'))
      ? `(\n${indent(spaced(all))}\n)`
      : `(${all.join(', ')})`;
  }

  private typeAndDefault(path: string, member: Member): string {
    const type = typeOfMember(member);
    const site = member.site?.file === GEM_FILE ? (member.origin ?? member.site) : member.site;
    const kind = type.module && kindOfClass(type.module);
    const fits =
      member.kind === 'field' ? kind !== 'input' : !kind || /^(?:input|enum|scalar)$/.test(kind);
    if (type.name === UNKNOWN_TYPE || !fits) {
      this.usesUnknown = true;
      this.noteGapsOf(type.unread);
      this.gaps.add({ site, reason: `the type of \`${path}\` could not be read` });
      return type.text.replace(type.name, UNKNOWN_TYPE);
    }
    if (!member.details.options.has('default_value')) return type.text;
    const literal = literalOf(this.interpreter, member.option('default_value'), type);
    if (literal !== undefined) return `${type.text} = ${literal}`;
    this.gaps.add({ site, reason: `the default value of \`${path}\` could not be read` });
    // With a default, it may be left out.
    return type.text.replace(/!$/, '');
  }

  private noteGapsOf(module: RubyModule | undefined): void {
    for (const { gaps } of module?.ancestors ?? []) gaps.forEach((gap) => this.gaps.add(gap));
  }
}

/** A schema class as SDL, sorted by name as graphql-ruby's own dump is. */
export function printSchema(interpreter: Interpreter, schema: RubyModule): PrintedSchema {
  const types = reachableTypes(interpreter, schema, true);
  // graphql-ruby's generator adds `node` and `nodes`, which stay hidden until a type implements `Node`.
  const node = types.get('Node');
  const isNodeUnused =
    node?.site?.file === GEM_FILE &&
    ![...types.values()].some((type) => interfacesOf(type).includes(node));
  if (isNodeUnused) types.delete('Node');
  const printer = new Printer(interpreter, isNodeUnused ? node : undefined);
  const definitions = new Map(
    Array.from(types, ([name, module]) => [name, printer.type(name, module)]),
  );

  const roots = OPERATIONS.flatMap((operation) => {
    const root = rootOf(interpreter, schema, operation);
    if (root?.module) return { operation, name: root.name };
    if (root)
      printer.gaps.add({ site: schema.site, reason: `the ${operation} type could not be read` });
    if (operation !== 'query') return [];
    definitions.set('Query', `type Query ${braces([PLACEHOLDER])}`);
    printer.usesUnknown = true;
    return { operation, name: 'Query' };
  });
  if (printer.usesUnknown && !definitions.has(UNKNOWN_TYPE)) {
    definitions.set(
      UNKNOWN_TYPE,
      described('A type that could not be read from the Ruby source', `scalar ${UNKNOWN_TYPE}`),
    );
  }
  const isUsual = OPERATIONS.every((operation) => {
    const usual = operation.charAt(0).toUpperCase() + operation.slice(1);
    return (
      roots.find((root) => root.operation === operation)?.name ===
      (definitions.has(usual) ? usual : undefined)
    );
  });
  const head = isUsual
    ? []
    : [`schema ${braces(roots.map(({ operation, name }) => `${operation}: ${name}`))}`];
  const body = [...definitions.keys()].sort().map((name) => definitions.get(name));
  return { sdl: `${[...head, ...body].join('\n\n')}\n`, gaps: [...printer.gaps] };
}
