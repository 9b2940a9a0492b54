import { is, kindOf, type Kind, type RubyNode } from '../../parsers/ruby-nodes.js';
import type { Site } from '../sources/source-file.js';
import type { Sources } from '../sources/sources.js';
import { callOnCollection, forgetContent } from './collections.js';
import { Constants } from './constants.js';
import { forgetAssigned, runBody, runParts } from './control.js';
import { defineModule } from './definitions.js';
import { EVALUATORS, type Evaluator } from './expressions.js';
import { ADDS_NO_MEMBER, CORE_CLASS_METHODS, MODULE_METHODS } from './modules.js';
import { callOnNumber } from './numbers.js';
import { OBJECT_METHODS } from './objects.js';
import { bind } from './parameters.js';
import { STRING_METHODS } from './strings.js';
import {
  addGap,
  Block,
  doubtfully,
  force,
  moduleOf,
  RubyHash,
  RubyModule,
  RubyObject,
  UNKNOWN,
  type Interpreter,
  type Invocation,
  type Library,
  type Method,
  type Scope,
  type Value,
} from './values.js';

/** The most steps for one class, and the deepest nesting of expressions, calls and loads. */
const MAX_STEPS = 500_000;
const MAX_DEPTH = 400;

/** What is left for each later statement, once one has used up the steps of its class. */
const SPARE_STEPS = 2000;
/** How often a method may call itself under a condition that cannot be known. */
const MAX_DOUBTFUL_RECURSION = 2;
const HOOKS = /^(?:included|extended|prepended|inherited)$/;

/** A method that is running. */
interface Frame {
  readonly method: Method;
  readonly doubt: number;
  /** Whether a call of it from within itself was not followed. */
  isCut?: boolean;
}

const OUT_OF_BUDGET = new RangeError('Too long to follow');

/** Follows class bodies, and the helpers that they call, as far as their values can be known. */
export class ClassInterpreter implements Interpreter {
  doubt = 0;
  declarations = 0;
  origin: Site | undefined;
  readonly constants: Constants;
  private steps = 0;
  private depth = 0;
  private frames: Frame[] = [];

  constructor(
    readonly sources: readonly Sources[],
    readonly library: Library,
  ) {
    this.constants = new Constants(this, sources);
  }

  spend(steps: number): void {
    this.steps += steps;
    if (this.steps > MAX_STEPS || this.depth > MAX_DEPTH) throw OUT_OF_BUDGET;
  }

  apart(work: () => Value): Value {
    const { doubt, origin, steps, depth, frames, declarations } = this;
    this.doubt = this.steps = 0;
    this.frames = [];
    this.depth++;
    try {
      return work();
    } catch (error) {
      // A full stack and an overlong string are range errors too.
      if (error instanceof RangeError) return UNKNOWN;
      throw error;
    } finally {
      this.doubt = doubt;
      this.origin = origin;
      this.steps = steps;
      this.depth = depth;
      this.frames = frames;
      this.declarations = declarations;
    }
  }

  runAlone(module: RubyModule, work: () => Value): Value {
    const { doubt, origin, depth, frames } = this;
    const { length } = frames;
    try {
      return work();
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      Object.assign(this, { doubt, depth, steps: Math.min(this.steps, MAX_STEPS - SPARE_STEPS) });
      frames.length = length;
      module.gaps.push({ site: origin, reason: 'this statement is too long to follow' });
      return UNKNOWN;
    }
  }

  evaluate(node: RubyNode | null | undefined, scope: Scope): Value {
    if (!node) return null;
    const evaluator = EVALUATORS[kindOf(node) as Kind] as Evaluator<RubyNode> | undefined;
    this.depth++;
    this.spend(1);
    const value = (evaluator ?? runParts)(node, scope, this);
    this.depth--;
    return value;
  }

  constant(path: string, nesting: readonly RubyModule[] = []): Value {
    return this.constants.lookUp(path, nesting);
  }

  constantUnder(outer: Value, name: string): Value {
    return this.constants.under(outer, name);
  }

  constantIn(module: RubyModule, name: string): Value | undefined {
    return this.constants.inside(module, name);
  }

  load(module: RubyModule): RubyModule {
    if (module.state !== 'unloaded') return module;
    module.state = 'loading';
    if (this.apart(() => (defineModule(this, module), null)) === UNKNOWN) {
      module.gaps.push({ site: module.site, reason: 'its definition is too long to follow' });
    }
    module.state = 'loaded';
    return module;
  }

  findMethod(self: RubyModule | RubyObject, name: string, after?: RubyModule): Method | undefined {
    const isModule = self instanceof RubyModule;
    const owners = isModule ? self.singletonAncestors : (self.module?.ancestors ?? []);
    const start = after ? owners.indexOf(after) + 1 : 0;
    // `super` in one of the library's own methods has nowhere to go.
    if (after && start === 0) return undefined;
    for (let index = start; index < owners.length; index++) {
      const method = owners[index]?.methods.get(name);
      if (method) return method;
    }
    return isModule ? this.library.classMethodsOf(self)?.methods.get(name) : undefined;
  }

  send(call: Invocation, after?: RubyModule): Value {
    const { self, name } = call;
    if (self instanceof RubyModule) return this.sendToModule(self, call, after);
    if (self instanceof RubyObject) {
      const method = this.findMethod(self, name, after);
      if (method) return this.invoke(method, call);
      return (OBJECT_METHODS.get(name) ?? self.natives(name))?.(call, this) ?? null;
    }
    let result: Value | undefined;
    if (typeof self === 'string')
      result = STRING_METHODS.get(name)?.(self, ...call.args.map(force));
    else if (typeof self === 'number') result = callOnNumber(self, call);
    else if (Array.isArray(self) || self instanceof RubyHash)
      result = callOnCollection(self, call, this);
    if (result === undefined && self !== UNKNOWN) result = OBJECT_METHODS.get(name)?.(call, this);
    if (result === undefined) return this.sendToUnknown(call);
    if (typeof result === 'string' || Array.isArray(result)) this.spend(result.length >> 2);
    return result;
  }

  yieldTo(
    block: Value | undefined,
    args: readonly Value[],
    self?: Value,
    definee?: RubyModule,
  ): Value {
    if (typeof block === 'string')
      return this.send({ self: force(args[0]), name: block, args: [] });
    if (!(block instanceof Block)) {
      addGap(this, moduleOf(self), { site: this.origin, reason: 'a block is not known' });
      return UNKNOWN;
    }
    if (block.result !== undefined) return UNKNOWN;
    // This round comes only if an earlier one did not break out.
    if (block.mayHaveLeft && this.doubt <= block.doubt)
      return doubtfully(this, () => this.yieldTo(block, args, self, definee));
    const { node, scope: outer } = block;
    const scope: Scope = {
      self: self === undefined ? outer.self : self,
      definee: definee ?? outer.definee,
      file: outer.file,
      nesting: outer.nesting,
      locals: new Map(),
      doubt: this.doubt,
      outer,
      block,
    };
    this.spend(1);
    bind(this, node, scope, args);
    return runBody(this, node.body, scope);
  }

  invoke(method: Method, call: Invocation): Value {
    const { node, scope: written, native } = method;
    if (native) return native(call, this);
    if (!node || !written) return UNKNOWN;
    const outer = this.frames.filter(
      (frame) => frame.method === method && frame.doubt < this.doubt,
    );
    if (outer[0] && new Set(outer.map(({ doubt }) => doubt)).size >= MAX_DOUBTFUL_RECURSION) {
      outer[0].isCut = true;
      return UNKNOWN;
    }
    const frame: Frame = { method, doubt: this.doubt };
    const { declarations } = this;
    this.frames.push(frame);
    const scope: Scope = {
      self: call.self,
      definee: written.definee,
      file: written.file,
      nesting: written.nesting,
      locals: new Map(),
      doubt: this.doubt,
      outer: is(node, 'DefNode') ? undefined : written,
      called: { method, call },
    };
    bind(this, node, scope, call.args, call.block);
    const result = runBody(this, node.body, scope);
    this.frames.pop();
    if (frame.isCut && this.declarations > declarations) {
      const reason = `\`${method.name}\` calls itself under a condition that cannot be known`;
      addGap(this, [call.self, ...call.args].map(loadingModule).find(Boolean), {
        site: call.site,
        reason,
      });
    }
    return result;
  }

  private sendToModule(module: RubyModule, call: Invocation, after?: RubyModule): Value {
    const { name, site } = call;
    const core =
      /^(?:new|let|wrap|\[\]|const_[gs]et)$/.test(name) &&
      CORE_CLASS_METHODS.get(`${module.name}.${name}`);
    if (core) return core(call, this);
    const isAboutConstant = name.startsWith('const_') && !module.isForeign;
    // A namespace need not be loaded for this.
    if (isAboutConstant) return MODULE_METHODS.get(name)?.(call, this) ?? UNKNOWN;
    if (!this.follows(module, call)) return this.sendToUnread(module, call);

    this.load(module);
    const isDefining = module.state === 'loading';
    if (isDefining && call.isStatement && !after) module.calls.push(call);
    const method = this.findMethod(module, name, after);
    if (method) return this.invoke(method, call);
    if (name === 'name') return module.name ?? null;
    const native = MODULE_METHODS.get(name) ?? OBJECT_METHODS.get(name);
    if (native) return native(call, this);
    if (call.block instanceof Block && name === 'loop') return this.sendToUnknown(call);
    if (isDefining && call.isStatement && !ADDS_NO_MEMBER.test(name)) {
      addGap(this, module, { site, reason: `\`${name}\` is not defined in the project` });
    }
    return UNKNOWN;
  }

  // A class may have been loaded for another reason, and the answer must not depend on that.
  private follows({ name = '', isForeign, state }: RubyModule, call: Invocation): boolean {
    if (isForeign || state === 'loading' || !name) return !isForeign;
    const files = this.constants.sourcesOf(name)?.filesOf(name) ?? [];
    if (files.length === 0) return state === 'loaded';
    const servesClass =
      HOOKS.test(call.name) || (call.isStatement && call.args.some(loadingModule));
    return servesClass || files.some((file) => this.library.follows(file));
  }

  private sendToUnread(module: RubyModule, call: Invocation): Value {
    if (call.name === 'name') return module.name ?? '';
    const common = OBJECT_METHODS.get(call.name);
    const result = common ? common(call, this) : this.library.callUnread(module, call);
    return result === undefined ? this.sendToUnknown(call) : result;
  }

  // Its block may run any number of times, and a class or a collection that it is given may be changed.
  private sendToUnknown({ name, block, args, site, isStatement }: Invocation): Value {
    if (block instanceof Block) {
      forgetAssigned(block.node.body, block.scope);
      doubtfully(this, () => this.yieldTo(block, [UNKNOWN]));
    }
    const written = is(site?.node, 'CallNode') ? site.node.arguments_?.arguments_ : undefined;
    (isStatement ? args : []).forEach((argument, index) => {
      addGap(this, loadingModule(argument), {
        site,
        reason: 'the class is handed to code that is not known',
      });
      const mayChange =
        Array.isArray(argument) || (argument instanceof RubyHash && name.endsWith('!'));
      // Other classes read a constant too, and code seldom changes one.
      const isLocal =
        is(written?.[index], 'LocalVariableReadNode') && !this.constants.values.has(argument);
      if (mayChange && isLocal) forgetContent(argument);
    });
    return UNKNOWN;
  }
}

function loadingModule(value: unknown): RubyModule | undefined {
  return value instanceof RubyModule && value.state === 'loading' ? value : undefined;
}
