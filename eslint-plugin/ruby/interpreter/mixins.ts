// `include`, `prepend` and `extend`, with Ruby's hooks and Active Support's concerns.
import { memoize } from '../../common/memoize.js';
import {
  addGap,
  moduleOf,
  RubyModule,
  type Interpreter,
  type Invocation,
  type Native,
  type Value,
} from './values.js';

type Way = 'include' | 'prepend' | 'extend';

interface Concern {
  readonly dependencies: [Way, RubyModule][];
  /** The blocks of `included` and `prepended`. */
  readonly blocks: Map<string, Value>;
  classMethods?: RubyModule;
}

const HOOKS = { include: 'included', prepend: 'prepended', extend: 'extended' } as const;
// Modules of Ruby, Rails and common gems that declare no members.
const DECLARES_NOTHING =
  /^(?:Acti(?:ve|on)[A-Z]\w*|GraphQL|T|Dry|Pundit|ActionPolicy|CanCan|Forwardable|Comparable|Enumerable|Singleton|Memoist|Memery|MemoWise|ERB|Rails|Pagy|Kernel)(?:::|$)|Helpers?$/;

const concernOf = memoize<RubyModule, Concern, []>(() => ({ dependencies: [], blocks: new Map() }));
const isConcern = (module: RubyModule): boolean =>
  module.singletonAncestors.some(({ name }) => name === 'ActiveSupport::Concern');

export function mix(
  interpreter: Interpreter,
  target: RubyModule,
  way: Way,
  mixin: RubyModule,
): void {
  interpreter.load(mixin);
  const holder = way === 'extend' ? target.singleton : target;
  const { chain } = holder;
  const isDependency = way !== 'extend' && isConcern(mixin) && isConcern(target);
  const isNew = !holder.ancestors.includes(mixin);
  if (isDependency) {
    concernOf(target).dependencies.push([way, mixin]);
    return;
  }
  const concern = way !== 'extend' && isNew && isConcern(mixin) ? concernOf(mixin) : undefined;
  interpreter.spend(chain.length);
  for (const [, dependency] of concern?.dependencies ?? [])
    mix(interpreter, target, way, dependency);

  const present = new Set(way === 'prepend' ? chain : holder.ancestors);
  const added = mixin.chain.filter((module) => !present.has(module));
  chain.splice(way === 'prepend' ? 0 : chain.indexOf(holder) + 1, 0, ...added);

  if (concern) {
    const written = mixin.name && moduleOf(interpreter.constantIn(mixin, 'ClassMethods'));
    for (const methods of [written, concern.classMethods]) {
      if (methods) mix(interpreter, target, 'extend', methods);
    }
    const block = concern.blocks.get(HOOKS[way]);
    if (block !== undefined) interpreter.yieldTo(block, [target], target, target);
  }
  if (interpreter.findMethod(mixin, HOOKS[way])) {
    interpreter.send({ self: mixin, name: HOOKS[way], args: [target] });
  }
}

const mixing =
  (way: Way): Native =>
  ({ self, args, site }, interpreter) => {
    const target = self as RubyModule;
    for (const argument of args.toReversed()) {
      const mixin = moduleOf(argument);
      if (mixin) mix(interpreter, target, way, mixin);
      const isRead = mixin
        ? !mixin.isForeign || DECLARES_NOTHING.test(mixin.name ?? '')
        : isRoutes(site);
      if (isRead) continue;
      const reason = mixin ? `\`${mixin.name}\` is not in the project` : 'a module is computed';
      addGap(interpreter, target, { site, reason });
    }
    return self;
  };

function isRoutes(site: Invocation['site']): boolean {
  const tree = site?.file.content.tree;
  return (
    !!site?.node &&
    !!tree &&
    /url_helpers\)?$/.test(tree.text.slice(...tree.rangeOf(site.node.location)))
  );
}

const keepBlock: Native = ({ self, name, block }) => {
  if (block !== undefined) concernOf(self as RubyModule).blocks.set(name, block);
  return null;
};

export const MIXIN_METHODS: Record<string, Native> = {
  include: mixing('include'),
  prepend: mixing('prepend'),
  extend: mixing('extend'),
  included: keepBlock,
  prepended: keepBlock,
  class_methods: ({ self, block }, interpreter) => {
    const methods = (concernOf(self as RubyModule).classMethods ??= new RubyModule(undefined));
    methods.state = 'loaded';
    return interpreter.yieldTo(block, [], methods, methods);
  },
};
