// What Ruby's values are to the index. It follows declarations on paper: nothing of the project runs,
// and whatever depends on the outside world is `UNKNOWN`.
import { is, type RubyNode, type RubyNodeOf } from '../../parsers/ruby-nodes.js';
import type { Site, SourceFile } from '../sources/source-file.js';

export const UNKNOWN = Symbol('unknown');

/** `null` is `nil`. A symbol is a string. */
export type Value =
  | typeof UNKNOWN
  | null
  | boolean
  | number
  | string
  | RegExp
  | Value[]
  | RubyHash
  | RubyModule
  | RubyObject
  | Block
  | Deferred;

export class RubyHash extends Map<Value, Value> {
  /** Whether it may have more keys than these. */
  isOpen = false;

  /** Adds the entries of `other`, as `**other` would. */
  absorb(other: Value): this {
    if (other instanceof RubyHash) other.forEach((value, key) => this.set(key, value));
    if (other instanceof RubyHash ? other.isOpen : other !== null) this.isOpen = true;
    return this;
  }
}

/** An expression that waits until its value is used, so that one type does not load all others. */
export class Deferred {
  private result: Value = UNKNOWN;

  constructor(private compute: (() => Value) | undefined) {}

  get value(): Value {
    const { compute } = this;
    this.compute = undefined;
    if (compute) this.result = force(compute());
    return this.result;
  }
}

export function force(value: Value | undefined): Value {
  return value instanceof Deferred ? value.value : (value ?? null);
}

/** Nothing, if it cannot be known. */
export function truthOf(value: Value | undefined): boolean | undefined {
  const forced = force(value);
  return forced === UNKNOWN ? undefined : forced !== null && forced !== false;
}

export function textOf(value: Value | undefined): string | undefined {
  const forced = force(value);
  return typeof forced === 'string' ? forced : undefined;
}

export function moduleOf(value: Value | undefined): RubyModule | undefined {
  const forced = force(value);
  return forced instanceof RubyModule ? forced : undefined;
}

/** As an activation, it is the call that it is given to, which `break` leaves. */
export class Block implements Activation {
  result?: Value;
  mayHaveLeft?: boolean;
  /** Whether `return` leaves only the block. */
  isLambda: boolean;

  constructor(
    readonly node: RubyNodeOf<'BlockNode' | 'LambdaNode'>,
    readonly scope: Scope,
    readonly doubt: number,
  ) {
    this.isLambda = is(node, 'LambdaNode');
  }
}

export interface Invocation {
  readonly self: Value;
  readonly name: string;
  /** Keywords are a hash in the last place. */
  readonly args: readonly Value[];
  /** A block, the name in `&:name`, or unknown. */
  readonly block?: Value;
  readonly site?: Site;
  /** The caller's scope. */
  readonly scope?: Scope;
  /** Whether the result is dropped, so that the call is made for its effect. */
  readonly isStatement?: boolean;
}

export type Native = (call: Invocation, interpreter: Interpreter) => Value;

export interface Method {
  readonly name: string;
  readonly owner: RubyModule;
  /** Absent for one that `delegate` or the like makes. */
  readonly node?: RubyNodeOf<'DefNode' | 'BlockNode' | 'LambdaNode'>;
  readonly scope?: Scope;
  readonly native?: Native;
  readonly isPrivate?: boolean;
}

/** One run of a method or block. */
export interface Activation {
  /** The interpreter's doubt when it began. */
  readonly doubt: number;
  /** Set by `return`, `next` or `break`. */
  result?: Value;
  /** Whether one of those stood under a condition that cannot be known. */
  mayHaveLeft?: boolean;
}

export interface Scope extends Activation {
  readonly self: Value;
  readonly file: SourceFile;
  /** The classes and modules around the code, the innermost first. */
  readonly nesting: readonly RubyModule[];
  /** Where `def` puts a method. */
  readonly definee: RubyModule | undefined;
  readonly locals: Map<string, Value>;
  /** For a block, the scope that it was written in. */
  readonly outer?: Scope;
  readonly block?: Block;
  /** For a method, how it was called. */
  readonly called?: { readonly method: Method; readonly call: Invocation };
  isPrivate?: boolean;
}

/** Something that could not be read, and that may add to a class. */
export interface Gap {
  readonly site: Site | undefined;
  readonly reason: string;
  /**
   * What is missing, where that is known.
   * - `superclass`: so that even the kind of class is a guess.
   * - `member`: only the name of a member.
   * - `edition`: what another edition of the application adds.
   */
  readonly kind?: 'superclass' | 'member' | 'edition';
}

export class RubyObject {
  readonly variables = new Map<string, Value>();

  /** `natives` answer where the class has no method. */
  constructor(
    readonly module: RubyModule | undefined,
    readonly natives: (name: string) => Native | undefined,
  ) {}
}

/** A class or a module. It is only a name until the interpreter loads it. */
export class RubyModule {
  state: 'unloaded' | 'loading' | 'loaded' = 'unloaded';
  isClass = false;
  /** Whether its source is nowhere in the project: a gem's or Ruby's own. */
  isForeign = false;
  site: Site | undefined;
  superclass: RubyModule | undefined;
  /** What it prepends, itself, and what it includes, in the order of method lookup. */
  readonly chain: RubyModule[] = [this];
  readonly methods = new Map<string, Method>();
  readonly variables = new Map<string, Value>();
  readonly gaps: Gap[] = [];
  /** Those that were looked up or set so far. `undefined` is one that it does not have. */
  readonly constants = new Map<string, Value | undefined>();
  /** The calls made on it while it was defined, those in helpers too. */
  readonly calls: Invocation[] = [];
  private ownSingleton: RubyModule | undefined;

  constructor(
    public name: string | undefined,
    /** For a singleton class, the module whose class methods it holds. */
    readonly attached?: RubyModule,
  ) {}

  get singleton(): RubyModule {
    if (!this.ownSingleton) {
      this.ownSingleton = new RubyModule(undefined, this);
      this.ownSingleton.state = 'loaded';
    }
    return this.ownSingleton;
  }

  /** Itself and its superclasses. */
  get lineage(): RubyModule[] {
    const classes: RubyModule[] = [this];
    for (const { superclass } of classes) if (superclass) classes.push(superclass);
    return classes;
  }

  get ancestors(): RubyModule[] {
    return this.superclass ? this.chain.concat(this.superclass.ancestors) : this.chain;
  }

  /** Where its class methods are looked up. */
  get singletonAncestors(): RubyModule[] {
    const own = this.ownSingleton?.chain ?? [];
    return this.superclass ? own.concat(this.superclass.singletonAncestors) : own;
  }

  /** Whether it may have members or methods that could not be read. */
  get isOpen(): boolean {
    return this.ancestors.some(({ gaps }) => gaps.length > 0);
  }
}

/** What a library such as graphql-ruby adds to the language. */
export interface Library {
  /**
   * Whether a file bears on the library's subject. Only then are its classes loaded for a call, and
   * only then does code in it that cannot be followed leave a class open.
   */
  follows(file: SourceFile): boolean;
  /** The result of a call on a class that is not followed, if the library can tell it. */
  callUnread(module: RubyModule, call: Invocation): Value | undefined;
  /** The methods whose arguments are evaluated only when they are used. */
  readonly deferringMethods: ReadonlySet<string>;
  /** The module with the class methods that the library gives to `module`. */
  classMethodsOf(module: RubyModule): RubyModule | undefined;
  /** A stand-in for a superclass whose source is missing. */
  guessSuperclass(site: Site): RubyModule | undefined;
}

export interface Interpreter {
  readonly library: Library;
  /** How many conditions that cannot be known stand around the current code. */
  doubt: number;
  /** How many members have been declared, so that code can be told from code that only computes. */
  declarations: number;
  /** The statement of a class body that is being followed. */
  origin: Site | undefined;
  evaluate(node: RubyNode | null | undefined, scope: Scope): Value;
  /** `after` makes it a call of `super` from a method of that module. */
  send(call: Invocation, after?: RubyModule): Value;
  /** With `self`, as `instance_exec` does. With `definee` too, as `class_exec` does. */
  yieldTo(
    block: Value | undefined,
    args: readonly Value[],
    self?: Value,
    definee?: RubyModule,
  ): Value;
  findMethod(self: RubyModule | RubyObject, name: string): Method | undefined;
  load(module: RubyModule): RubyModule;
  /** Looks a constant up as code in `nesting` would. One that is nowhere gives a foreign module. */
  constant(path: string, nesting?: readonly RubyModule[]): Value;
  /** `outer::name`, which may be a foreign module. */
  constantUnder(outer: Value, name: string): Value;
  /** A constant of `module` or of its ancestors. */
  constantIn(module: RubyModule, name: string): Value | undefined;
  /** Runs `work` apart from the current code: free of its doubt, and within a budget of its own. */
  apart(work: () => Value): Value;
  /** Runs one statement of a class body. If it is too long to follow, the class is left open. */
  runAlone(module: RubyModule, work: () => Value): Value;
  /** Counts work against the budget. */
  spend(steps: number): void;
}

/** Runs code that may or may not run. */
export function doubtfully(interpreter: Interpreter, work: () => Value): Value {
  interpreter.doubt++;
  const result = work();
  interpreter.doubt--;
  return result;
}

/** Notes that code which could not be followed may add to a class. */
export function addGap({ library }: Interpreter, module: RubyModule | undefined, gap: Gap): void {
  if (!gap.site || library.follows(gap.site.file)) module?.gaps.push(gap);
}

/** The method of that name in the first of these modules that has one. */
export function methodAmong(owners: readonly RubyModule[], name: string): Method | undefined {
  return owners.find(({ methods }) => methods.has(name))?.methods.get(name);
}
