import { is } from '../../../parsers/ruby-nodes.js';
import { cached } from '../../../syntax/collections.js';
import { lastNameOf } from '../sources/outline.js';
import type { Declaration, Patch } from '../sources/source-file.js';
import type { Sources } from '../sources/sources.js';
import {
  Deferred,
  force,
  moduleOf,
  RubyModule,
  UNKNOWN,
  type Machine,
  type Scope,
  type Value,
} from './values.js';

const CONSTANT_PATH = /^(?:::)?[A-Z]\w*(?:::[A-Z]\w*)*$/;

/** Resolves constants as Ruby does: in the modules around, then in ancestors, then at the top. */
export class Constants {
  private readonly known = new Map<string, Value | undefined>();
  private readonly foreign = new Map<string, RubyModule>();

  /** `sources` are asked in turn. */
  constructor(
    private readonly machine: Machine,
    private readonly sources: readonly Sources[],
  ) {}

  sourcesOf(name: string): Sources | undefined {
    return this.sources.find((each) => each.has(name));
  }

  lookUp(path: string, nesting: readonly RubyModule[]): Value {
    if (!CONSTANT_PATH.test(path)) return UNKNOWN;
    const isAbsolute = path.startsWith('::');
    const [first = '', ...rest] = (isAbsolute ? path.slice(2) : path).split('::');
    let value = this.lexical(first, isAbsolute ? [] : nesting);
    for (const name of rest) {
      const outer = moduleOf(value);
      if (!outer) return UNKNOWN;
      const inner = this.inside(outer, name);
      value = inner === undefined ? this.foreignNamed(`${outer.name}::${name}`) : inner;
    }
    return value;
  }

  inside(module: RubyModule, name: string): Value | undefined {
    const own = this.own(module, name);
    if (own !== undefined) return own;
    // A namespace is declared in many files, and inherits nothing.
    const files = module.name ? this.sourcesOf(module.name)?.filesOf(module.name) : undefined;
    return this.inherited(files?.length === 1 ? this.machine.load(module) : module, name);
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
    const value = cached(this.known, name, () => this.declare(name));
    return value === undefined ? value : force(value);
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
    if (module.constants.has(name)) return module.constants.get(name);
    return module.name && !module.isForeign ? this.named(`${module.name}::${name}`) : undefined;
  }

  private inherited(module: RubyModule, name: string): Value | undefined {
    for (const ancestor of module.ancestors) {
      const value = this.own(ancestor, name);
      if (value !== undefined) return value;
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
    const keyword = new RegExp(`(?:class|module)\\s+[\\w:]*\\b${lastNameOf(name)}\\b`);
    if (!file || sources.isNamespace(name) || keyword.test(file.text)) return new RubyModule(name);

    const declaration = sources.declarationsOf(name).at(-1);
    const node = declaration?.node;
    if (!declaration || !node || is(node, 'ClassNode') || is(node, 'ModuleNode')) return UNKNOWN;
    return new Deferred(() =>
      this.machine.apart(() => {
        const value = force(this.machine.evaluate(node.value, this.scopeAt(declaration)));
        if (value instanceof RubyModule) value.name ??= name;
        return value;
      }),
    );
  }
}
