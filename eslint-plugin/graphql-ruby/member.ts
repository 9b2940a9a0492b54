import { camelize, underscore } from '../common/names.js';
import { is } from '../parsers/ruby-nodes.js';
import {
  Block,
  force,
  moduleOf,
  RubyHash,
  RubyObject,
  textOf,
  UNKNOWN,
  type Interpreter,
  type Invocation,
  type Native,
  type RubyModule,
  type Value,
} from '../ruby/interpreter/values.js';
import type { Site } from '../ruby/sources/source-file.js';
import { argumentsOf, literalOf } from '../ruby/syntax.js';
import { settingOf, validName } from './settings.js';

export type MemberKind = 'field' | 'argument' | 'value';

const POSITIONAL = {
  field: ['name', 'type', 'description'],
  argument: ['name', 'type', 'description'],
  value: ['name', 'description'],
};
const CLASS_SETTINGS = {
  field: 'field_class',
  argument: 'argument_class',
  value: 'enum_value_class',
};
const RESOLVER_OPTIONS = ['resolver', 'mutation', 'subscription', 'resolver_class'];
const SET_IN_BLOCK =
  /^(?:description|type|deprecation_reason|default_value|null|prepare|validates)=?$/;

/** What a member is once its class and its block have had their say. */
interface Details {
  options: RubyHash;
  readonly arguments: Member[];
  readonly extras: Value[];
  readonly extensions: Value[];
  /** The calls on it that are no part of graphql-ruby's own. */
  readonly otherCalls: string[];
}

function optionsIn(kind: MemberKind, args: readonly Value[]): RubyHash {
  const last = args.at(-1);
  const keywords = last instanceof RubyHash ? last : undefined;
  const positional = keywords ? args.slice(0, -1) : args;
  const options = new RubyHash().absorb(keywords ?? null);
  const resolver = RESOLVER_OPTIONS.find((key) => options.has(key));
  // `field :issues, 'Issues of the project', resolver: IssuesResolver`
  const isDescribedSecond =
    resolver && positional.length === 2 && typeof positional[1] === 'string';
  const names = isDescribedSecond ? POSITIONAL.value : POSITIONAL[kind];
  positional.forEach((value, index) => value !== null && options.set(names[index] ?? '', value));
  return resolver ? options.set('resolver_class', options.get(resolver) ?? null) : options;
}

/** Equal for a name in snake case and in camel case. */
export function looseNameOf(kind: MemberKind, name: string): string {
  return kind + name.replaceAll('_', '').toLowerCase();
}

/** A field, an argument or an enum value. */
export class Member {
  /** The options as the call gives them, positional ones under their keywords. */
  readonly given: RubyHash;
  /** The call of `field`, `argument` or `value`, which may be in a helper. */
  readonly site: Site | undefined;
  /** The statement of the class body that led to that call. */
  readonly origin: Site | undefined;
  /** Whether it is declared under a condition that cannot be known. */
  isConditional: boolean;
  /** The project's subclass of `GraphQL::Schema::Field` or the like. */
  readonly memberClass: RubyModule | undefined;
  private readonly block: Value | undefined;
  private knownDetails: Details | undefined;
  private knownLooseName: string | undefined;
  private knownName: string | undefined;

  constructor(
    readonly interpreter: Interpreter,
    readonly kind: MemberKind,
    readonly owner: RubyModule,
    call: Invocation,
    classHolder: RubyModule | undefined,
  ) {
    this.given = optionsIn(kind, call.args);
    this.site = call.site;
    this.origin = interpreter.origin;
    this.isConditional = interpreter.doubt > 0;
    this.block = call.block;
    this.memberClass = moduleOf(classHolder && settingOf(classHolder, CLASS_SETTINGS[kind]));
  }

  /** The name as it is written. */
  get rubyName(): string | undefined {
    return textOf(this.given.get('name'));
  }

  /** Equal for two members that can have the same name. Absent if it has no valid name. */
  get looseName(): string | undefined {
    if (this.knownLooseName) return this.knownLooseName;
    const name = validName(this.rubyName);
    return (this.knownLooseName = name && looseNameOf(this.kind, name));
  }

  /** The name in the schema. */
  get name(): string | undefined {
    if (this.knownName) return this.knownName;
    const name = textOf(this.option('name')) ?? '';
    const keepsCase = this.kind === 'value' || this.option('camelize') === false;
    return (this.knownName =
      validName(keepsCase ? name : camelize(name)) ?? validName(this.rubyName));
  }

  /** The keyword under which an argument reaches a method, if it is known. */
  get keyword(): string | undefined {
    if (this.option('as') !== null) return textOf(this.option('as'));
    const name = this.rubyName ?? '';
    if (this.option('loads') !== null) return name.replace(/_id$/, '').replace(/s?_ids$/, 's');
    // A symbol stays as it is. A string becomes the name in the schema, and that is put in snake case.
    const ofString = underscore(this.name ?? name);
    if (name === ofString) return name;
    const written = [this.site?.node, this.origin?.node]
      .flatMap((node) => (is(node, 'CallNode') ? argumentsOf(node).positional : []))
      .find((node) => literalOf(node) === name);
    return written && (is(written, 'SymbolNode') ? name : ofString);
  }

  /** The class that `resolver:`, `mutation:` or `subscription:` names, loaded. */
  get resolver(): RubyModule | undefined {
    const resolver = moduleOf(this.given.get('resolver_class'));
    return resolver && this.interpreter.load(resolver);
  }

  get details(): Details {
    if (!this.knownDetails) {
      const details = {
        options: this.given,
        arguments: [],
        extras: [],
        extensions: [],
        otherCalls: [],
      };
      this.knownDetails = details;
      if (this.memberClass || this.block !== undefined)
        this.interpreter.apart(() => this.configure(details));
    }
    return this.knownDetails;
  }

  get hasBlock(): boolean {
    return this.block !== undefined;
  }

  /** `null` if it is not given. */
  option(name: string): Value {
    return force(this.details.options.get(name));
  }

  /** The member as Ruby code sees it. */
  asObject(): RubyObject {
    const { details, memberClass, interpreter } = this;
    return new RubyObject(memberClass && interpreter.load(memberClass), (name) =>
      this.nativeFor(name, details),
    );
  }

  private configure(details: Details): Value {
    const { interpreter, kind, given, block } = this;
    const self = this.asObject();
    details.options = new RubyHash().absorb(given);
    interpreter.origin = this.origin;
    if (interpreter.findMethod(self, 'initialize')) {
      const keywords = new RubyHash().absorb(given).set('owner', this.owner);
      const names = kind === 'field' ? [] : POSITIONAL[kind].filter((name) => given.has(name));
      const count = names.filter((name, index) => name === POSITIONAL[kind][index]).length;
      const positional = names
        .slice(0, count)
        .map((name) => (keywords.delete(name), given.get(name) ?? null));
      interpreter.send({ self, name: 'initialize', args: [...positional, keywords] });
    }
    if (block instanceof Block)
      interpreter.yieldTo(
        block,
        [self],
        block.node.parameters && kind === 'field' ? undefined : self,
      );
    else if (block !== undefined) details.options.isOpen = true;
    return null;
  }

  private nativeFor(name: string, details: Details): Native {
    return (call) => {
      const { args } = call;
      if (name === 'initialize') this.adopt(optionsIn(this.kind, args), details);
      else if (name === 'argument') {
        details.arguments.push(
          new Member(this.interpreter, name, this.owner, call, this.memberClass),
        );
      } else if (name === 'extras' || name === 'extensions' || name === 'extension') {
        if (args.length > 0) details[name === 'extras' ? name : 'extensions'].push(args[0] ?? null);
      } else if (SET_IN_BLOCK.test(name)) {
        const key = name.replace('=', '');
        if (args.length === 0) return details.options.get(key) ?? null;
        details.options.set(key, args[0] ?? null);
      } else if (call.isStatement) details.otherCalls.push(name);
      return UNKNOWN;
    };
  }

  // What the project's class passes on to `super`. Where that cannot be known, the given option stands.
  private adopt(passed: RubyHash, { options }: Details): void {
    passed.forEach((value, key) => {
      if (value !== UNKNOWN || key === 'extras' || key === 'default_value') options.set(key, value);
    });
  }
}
