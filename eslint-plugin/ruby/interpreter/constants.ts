import { cached } from '../../common/collections.js';
import { is } from '../../parsers/ruby-nodes.js';
import { lastNameOf } from '../sources/outline.js';
import type { Declaration, Patch } from '../sources/source-file.js';
import type { Sources } from '../sources/sources.js';
import {
  Deferred,
  force,
  moduleOf,
  RubyHash,
  RubyModule,
  UNKNOWN,
  type Interpreter,
  type Scope,
  type Value,
} from './values.js';

const ADDITION = String.raw`(?: *<<|\[[^\]\n]*\] *(?:\|\|)?=[^=~>]|\.(?:push|append|unshift|concat|store|update|merge!))`;

/** Resolves constants as Ruby does: in the modules around, then in ancestors, then at the top. */
export class Constants {
  /** What the constants that have been read hold. */
  readonly values = new Set<Value>();
  private readonly known = new Map<string, Value | undefined>();
  private readonly foreign = new Map<string, RubyModule>();

  /** `sources` are asked in turn. */
  constructor(
    private readonly interpreter: Interpreter,
    private readonly sources: readonly Sources[],
  ) {}

  sourcesOf(name: string): Sources | undefined {
    return this.sources.find((each) => each.has(name));
  }

  lookUp(path: string, nesting: readonly RubyModule[]): Value {
    const last = path.lastIndexOf('::');
    const name = last === -1 ? path : path.slice(last + 2);
    if (!/^[A-Z]\w*$/.test(name)) return UNKNOWN;
    if (last <= 0) return this.lexical(name, last === 0 ? [] : nesting);
    return this.under(this.lookUp(path.slice(0, last), nesting), name);
  }

  /** `outer::name` */
  under(outer: Value, name: string): Value {
    const module = moduleOf(outer);
    if (!module) return UNKNOWN;
    const inner = this.inside(module, name);
    return inner === undefined ? this.foreignNamed(`${module.name}::${name}`) : inner;
  }

  inside(module: RubyModule, name: string): Value | undefined {
    const own = this.own(module, name);
    if (own !== undefined) return own;
    // A namespace is declared in many files, and inherits nothing.
    const { name: outer = '', state } = module;
    if (state === 'unloaded' && this.sourcesOf(outer)?.filesOf(outer).length === 1)
      this.interpreter.load(module);
    return this.inherited(module, name);
  }

  /** The scope in which a statement of a file stands. */
  scopeAt({ file, nesting: names }: Declaration | Patch, inner?: RubyModule): Scope {
    const outer = names.flatMap((name) => moduleOf(this.named(name)) ?? []);
    const nesting = inner ? [inner, ...outer] : outer;
    const [definee] = nesting;
    return { self: definee ?? UNKNOWN, definee, file, nesting, locals: new Map(), doubt: 0 };
  }

  /** The constant with this full name. */
  named(name: string): Value | undefined {
    const value = this.lazilyNamed(name);
    return value === undefined ? value : force(value);
  }

  private lazilyNamed(name: string): Value | undefined {
    return cached(this.known, name, () => this.declare(name));
  }

  private lexical(name: string, nesting: readonly RubyModule[]): Value {
    for (const module of nesting) {
      const value = this.own(module, name);
      if (value !== undefined) return value;
    }
    const inherited = nesting[0] && this.inherited(nesting[0], name);
    const value = inherited === undefined ? this.named(name) : inherited;
    return value === undefined ? this.foreignNamed(name) : value;
  }

  private own(module: RubyModule, name: string): Value | undefined {
    const { constants } = module;
    if (!constants.has(name) && module.name && !module.isForeign) {
      constants.set(name, this.lazilyNamed(`${module.name}::${name}`));
    }
    const value = constants.get(name);
    return value === undefined ? value : force(value);
  }

  private inherited(module: RubyModule, name: string): Value | undefined {
    for (let each: RubyModule | undefined = module; each; each = each.superclass) {
      for (const ancestor of each.chain) {
        const value = this.own(ancestor, name);
        if (value !== undefined) return value;
      }
    }
    return undefined;
  }

  private foreignNamed(name: string): RubyModule {
    return cached(this.foreign, name, () =>
      Object.assign(new RubyModule(name), { isForeign: true, state: 'loaded' }),
    );
  }

  private declare(name: string): Value | undefined {
    const sources = this.sourcesOf(name);
    if (!sources) return undefined;
    const [file] = sources.filesOf(name);
    // A class stays unparsed until it is loaded.
    if (!file || sources.isNamespace(name) || !file.outline.assigned.includes(name))
      return new RubyModule(name);

    const declaration = sources.declarationsOf(name).at(-1);
    const node = declaration?.node;
    if (!declaration || !node || is(node, 'ClassNode') || is(node, 'ModuleNode')) return UNKNOWN;
    return new Deferred(() =>
      this.interpreter.apart(() => {
        const value = force(this.interpreter.evaluate(node.value, this.scopeAt(declaration)));
        if (value instanceof RubyModule) value.name ??= name;
        // Statements that add to it run only if its class is loaded.
        if (new RegExp(`\\b${lastNameOf(name)}${ADDITION}`).test(file.text)) {
          if (Array.isArray(value)) return [...value, UNKNOWN];
          if (value instanceof RubyHash) return new RubyHash().absorb(value).absorb(UNKNOWN);
        }
        this.values.add(value);
        return value;
      }),
    );
  }
}
