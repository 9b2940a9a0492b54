// The methods that every class and module has.
import { memoizeEach } from '../../common/memoize.js';
import { outerNameOf } from '../sources/outline.js';
import { mix, MIXIN_METHODS } from './mixins.js';
import { wrap } from './objects.js';
import {
  addGap,
  Block,
  force,
  methodAmong,
  moduleOf,
  RubyHash,
  RubyModule,
  RubyObject,
  textOf,
  UNKNOWN,
  type Interpreter,
  type Invocation,
  type Native,
  type Value,
} from './values.js';
import { variablesOf } from './variables.js';

type ModuleMethod = (module: RubyModule, call: Invocation, interpreter: Interpreter) => Value;

/** Makes `module` a subclass, and tells the superclass. */
export function inherit(
  interpreter: Interpreter,
  module: RubyModule,
  superclass: RubyModule,
): void {
  module.superclass = superclass;
  if (interpreter.findMethod(superclass, 'inherited')) {
    interpreter.send({ self: superclass, name: 'inherited', args: [module] });
  }
}

// A factory whose classes each ask it for another would never end.
const MAX_CLASSES_FROM_ONE_PLACE = 1000;
const madeBy = memoizeEach<Interpreter, unknown, { count: number }, []>(() => ({ count: 0 }));

function create({ self, args, block, site }: Invocation, interpreter: Interpreter): RubyModule {
  const module = new RubyModule(undefined);
  Object.assign(module, { site, state: 'loading', isClass: moduleOf(self)?.name === 'Class' });
  if (
    !site?.file.isBuiltIn &&
    ++madeBy(interpreter, site?.node).count > MAX_CLASSES_FROM_ONE_PLACE
  ) {
    module.gaps.push({
      site,
      reason: 'this makes classes without end, which is too long to follow',
    });
    return Object.assign(module, { state: 'loaded' });
  }
  const superclass = moduleOf(args[0]);
  if (superclass) inherit(interpreter, module, interpreter.load(superclass));
  if (args.length > 0 && (!superclass || superclass.isForeign)) {
    module.gaps.push({ site, reason: 'the superclass is not known' });
  }
  if (block !== undefined) interpreter.yieldTo(block, [module], module, module);
  module.state = 'loaded';
  return module;
}

// A class takes the name of the first constant that holds it.
function nameAs(value: Value, name: string | undefined): void {
  if (value instanceof RubyModule) value.name ??= name;
}

/** Class methods of Ruby's own classes. */
export const CORE_CLASS_METHODS = new Map<string, Native>([
  ['Class.new', create],
  ['Module.new', create],
  ['Proc.new', ({ block }) => block ?? UNKNOWN],
  // Sorbet's.
  ['T.let', ({ args }) => args[0] ?? null],
  ['Array.wrap', ({ args }) => wrap(args[0])],
  ['Set.[]', ({ args }) => [...new Set(args)]],
  ['Set.new', ({ args }) => wrap(args[0])],
  ['Object.const_set', ({ args: [name, value = null] }) => (nameAs(value, textOf(name)), value)],
  ['Object.const_get', ({ args }, interpreter) => interpreter.constant(textOf(args[0]) ?? '')],
]);

function define(owner: RubyModule, { args, block, scope }: Invocation): Value {
  const name = textOf(args[0]);
  const body = block ?? args[1];
  if (name === undefined) return UNKNOWN;
  const code = body instanceof Block ? { node: body.node, scope: body.scope } : {};
  owner.methods.set(name, { name, owner, ...code, isPrivate: scope?.isPrivate });
  return name;
}

const namesIn = (args: readonly Value[]): string[] =>
  args.flatMap(force).flatMap((each) => textOf(each) ?? []);

function defineAttributes(owner: RubyModule, { args }: Invocation): Value {
  for (const name of namesIn(args)) {
    const read: Native = ({ self }) => variablesOf(self)?.get(`@${name}`) ?? null;
    const write: Native = ({ self, args: [value = null] }) => {
      variablesOf(self)?.set(`@${name}`, value);
      return value;
    };
    owner.methods.set(name, { name, owner, native: read });
    owner.methods.set(`${name}=`, { name: `${name}=`, owner, native: write });
  }
  return null;
}

// Rails' `class_attribute`, whose value subclasses inherit.
const defineClassAttributes: ModuleMethod = (module, call) => {
  const owner = module.singleton;
  const options = force(call.args.at(-1));
  defineAttributes(owner, call);
  for (const name of namesIn(call.args)) {
    const key = `@${name}`;
    module.variables.set(key, (options instanceof RubyHash && options.get('default')) || null);
    const native: Native = ({ self }) =>
      moduleOf(self)
        ?.lineage.find(({ variables }) => variables.has(key))
        ?.variables.get(key) ?? null;
    owner.methods.set(name, { name, owner, native });
  }
  return null;
};

const defineOpaque: ModuleMethod = (owner, { args }) => {
  for (const name of namesIn(args)) owner.methods.set(name, { name, owner });
  return null;
};

const setVisibility: ModuleMethod = (module, { name, args, scope }) => {
  const isPrivate = name !== 'public';
  if (args.length === 0 && scope) scope.isPrivate = isPrivate;
  for (const each of namesIn(args)) {
    const method = module.methods.get(each);
    if (method) module.methods.set(each, { ...method, isPrivate });
  }
  return null;
};

const reopen: ModuleMethod = (module, { block, args, site }, interpreter) => {
  if (block !== undefined)
    return interpreter.yieldTo(block, args.length > 0 ? args : [module], module, module);
  addGap(interpreter, module, { site, reason: 'code is built from a string' });
  return UNKNOWN;
};

// Rails' `with_options`: each call in the block gets these keywords too.
const withOptions: ModuleMethod = (module, { args: [defaults = null], block }, interpreter) => {
  const proxy = new RubyObject(undefined, () => (call) => {
    const own = call.args.at(-1) instanceof RubyHash ? call.args.at(-1) : undefined;
    const options = new RubyHash().absorb(force(defaults)).absorb(own ?? null);
    return interpreter.send({
      ...call,
      self: module,
      args: [...(own ? call.args.slice(0, -1) : call.args), options],
    });
  });
  const takesProxy = block instanceof Block && block.node.parameters;
  return takesProxy
    ? interpreter.yieldTo(block, [proxy])
    : interpreter.yieldTo(block, [], proxy, module);
};

// GitLab's way to add the paid edition's half of a class, which a checkout may lack.
const mixEdition: ModuleMethod = (module, { name, args, site }, interpreter) => {
  const mixin = moduleOf(interpreter.constant(`::EE::${textOf(args[0]) ?? module.name}`));
  const way = name.startsWith('prepend')
    ? 'prepend'
    : name.startsWith('include')
      ? 'include'
      : 'extend';
  if (mixin && !mixin.isForeign) mix(interpreter, module, way, mixin);
  else
    addGap(interpreter, module, {
      site,
      reason: `\`${name}\` adds code of another edition`,
      kind: 'edition',
    });
  return null;
};

const METHODS: Record<string, ModuleMethod> = {
  superclass: (module) => module.superclass ?? null,
  ancestors: (module) => [...module.ancestors],
  singleton_class: (module) => module.singleton,
  module_parent: ({ name }, _, interpreter) =>
    name ? interpreter.constant(`::${outerNameOf(name)}`) : UNKNOWN,
  const_get: (module, { args }, interpreter) => {
    const name = textOf(args[0]);
    return name === undefined ? UNKNOWN : interpreter.constant(name, [module]);
  },
  '<': (module, { args }) =>
    module.ancestors.some((each) => each !== module && each === force(args[0])) ||
    (module.isOpen ? UNKNOWN : false),
  'const_defined?': (module, { args }, interpreter) => {
    const name = textOf(args[0]);
    return name === undefined ? UNKNOWN : interpreter.constantIn(module, name) !== undefined;
  },
  const_set: (module, { args: [given, value = null] }) => {
    const name = textOf(given);
    if (name === undefined) return UNKNOWN;
    nameAs(value, `${module.name}::${name}`);
    module.constants.set(name, value);
    return value;
  },
  new: (module, call, interpreter) => {
    const self = new RubyObject(module, () => () => UNKNOWN);
    interpreter.send({ ...call, self, name: 'initialize' });
    return module.isOpen ? UNKNOWN : self;
  },
  define_method: define,
  define_singleton_method: (module, call) => define(module.singleton, call),
  alias_method: (owner, { args }) => {
    const [name = '', old = ''] = args.map(textOf);
    const method = methodAmong(owner.ancestors, old);
    owner.methods.set(name, method ?? { name, owner });
    return name;
  },
  attr_reader: defineAttributes,
  attr_writer: defineAttributes,
  attr_accessor: defineAttributes,
  class_attribute: defineClassAttributes,
  delegate: defineOpaque,
  def_delegators: defineOpaque,
  private: setVisibility,
  protected: setVisibility,
  public: setVisibility,
  module_function: (module, _, interpreter) => (mix(interpreter, module, 'extend', module), null),
  class_eval: reopen,
  class_exec: reopen,
  module_eval: reopen,
  module_exec: reopen,
  with_options: withOptions,
  ...Object.fromEntries(
    ['prepend', 'include', 'extend'].flatMap((way) => [
      [`${way}_mod`, mixEdition],
      [`${way}_mod_with`, mixEdition],
    ]),
  ),
};

export const MODULE_METHODS = new Map<string, Native>([
  ...Object.entries(MIXIN_METHODS),
  ...Object.entries(METHODS).map(([name, method]): [string, Native] => [
    name,
    (call, interpreter) => method(call.self as RubyModule, call, interpreter),
  ]),
]);

/** Calls of Ruby, Rails and common gems that add no member to a class. */
export const ADDS_NO_MEMBER =
  /^(?:inherited|extended|raise|fail|puts|warn|require(?:_relative|_dependency)?|autoload|using|(?:private|public)_(?:constant|class_method)|ruby2_keywords|(?:undef|remove)_method|[mc]attr_\w+|def_delegator|delegate_missing_to|sig|abstract!|override|\w*memoize\w*|memo_wise|rescue_from|authorize\w*|pundit_\w+|can_can_\w+)$/;
