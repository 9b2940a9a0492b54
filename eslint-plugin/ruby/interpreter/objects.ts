// The methods that every Ruby value has.
import { format, stringOf } from './strings.js';
import {
  Block,
  force,
  moduleOf,
  RubyHash,
  RubyModule,
  RubyObject,
  textOf,
  truthOf,
  UNKNOWN,
  type Interpreter,
  type Invocation,
  type Native,
  type Value,
} from './values.js';
import { homeOf, variablesOf } from './variables.js';

const not = (value: Value): Value => (value === UNKNOWN ? value : !truthOf(value));

function equals(first: Value, second: Value): Value {
  if (first === UNKNOWN || second === UNKNOWN) return UNKNOWN;
  const isCollection = Array.isArray(first) || first instanceof RubyHash;
  return first === second || (isCollection && second !== null ? UNKNOWN : false);
}

function isInstance(value: Value, { name }: RubyModule): Value {
  if (value === UNKNOWN || value instanceof RubyObject) return UNKNOWN;
  if (typeof value === 'string') {
    return name === 'String' || name === 'Symbol' ? UNKNOWN : false;
  }
  if (value instanceof RubyModule) return name === 'Class' ? UNKNOWN : name === 'Module';
  if (typeof value === 'number') return name === 'Integer' ? Number.isInteger(value) : UNKNOWN;
  if (Array.isArray(value)) return name === 'Array';
  if (value instanceof RubyHash) return name === 'Hash';
  if (value instanceof Block) return name === 'Proc';
  return name === { null: 'NilClass', true: 'TrueClass', false: 'FalseClass' }[String(value)];
}

/** `pattern === value` */
export function matches(pattern: Value, value: Value): Value {
  if (pattern instanceof RubyModule) return isInstance(value, pattern);
  return pattern instanceof RegExp || pattern instanceof Block ? UNKNOWN : equals(pattern, value);
}

function isBlank(value: Value): Value {
  if (typeof value === 'string') return value.trim() === '';
  if (Array.isArray(value)) return value.includes(UNKNOWN) ? UNKNOWN : value.length === 0;
  if (value instanceof RubyHash) return value.size === 0 && (value.isOpen ? UNKNOWN : true);
  return not(value);
}

export function wrap(given: Value | undefined): Value {
  const value = force(given);
  if (value === UNKNOWN || Array.isArray(value)) return value;
  return value === null ? [] : [value];
}

function responds({ self, args }: Invocation, interpreter: Interpreter): Value {
  const name = textOf(args[0]);
  if (self === null) return false;
  if (!name || !(self instanceof RubyModule)) return UNKNOWN;
  if (OBJECT_METHODS.has(name) || interpreter.findMethod(interpreter.load(self), name)) return true;
  return self.isForeign ? UNKNOWN : false;
}

const send: Native = (call, interpreter) =>
  interpreter.send({
    ...call,
    name: textOf(call.args[0]) ?? 'a computed name',
    args: call.args.slice(1),
  });
const isA: Native = ({ self, args }) => {
  const module = moduleOf(args[0]);
  return module ? isInstance(self, module) : UNKNOWN;
};
const itself: Native = ({ self }) => self;
const copy: Native = ({ self }) =>
  self instanceof RubyHash ? new RubyHash().absorb(self) : Array.isArray(self) ? [...self] : self;
const toBlock: Native = ({ block }) => block ?? UNKNOWN;
const constantize: Native = ({ self }, interpreter) =>
  typeof self === 'string' ? interpreter.constant(self) : UNKNOWN;
const formatted: Native = ({ args: [template, ...values] }) =>
  typeof template === 'string' ? format(template, ...values) : UNKNOWN;
export const OBJECT_METHODS = new Map<string, Native>(
  Object.entries<Native>({
    '!': ({ self }) => not(self),
    '==': ({ self, args }) => equals(self, force(args[0])),
    '!=': ({ self, args }) => not(equals(self, force(args[0]))),
    'nil?': ({ self }) => self === null,
    'blank?': ({ self }) => isBlank(self),
    'present?': ({ self }) => not(isBlank(self)),
    presence: ({ self }) => (isBlank(self) === true ? null : self),
    'is_a?': isA,
    'kind_of?': isA,
    to_s: ({ self }) => stringOf(self) ?? UNKNOWN,
    itself,
    freeze: itself,
    dup: copy,
    clone: copy,
    tap: ({ self, block }, interpreter) => (interpreter.yieldTo(block, [self]), self),
    then: ({ self, block }, interpreter) => interpreter.yieldTo(block, [self]),
    send,
    __send__: send,
    public_send: send,
    'respond_to?': responds,
    try: (call, interpreter) =>
      responds(call, interpreter) === false ? null : send(call, interpreter),
    instance_eval: ({ self, block }, interpreter) =>
      interpreter.yieldTo(block, [self], self, moduleOf(self)?.singleton),
    instance_exec: ({ self, block, args }, interpreter) =>
      interpreter.yieldTo(block, args, self, moduleOf(self)?.singleton),
    instance_variable_get: ({ self, args }) =>
      variablesOf(self)?.get(textOf(args[0]) ?? '') ?? null,
    instance_variable_set: ({ self, args: [name, value = null] }) => {
      variablesOf(self)?.set(textOf(name) ?? '', value);
      return value;
    },
    call: ({ self, args }, interpreter) =>
      self instanceof Block ? interpreter.yieldTo(self, args) : UNKNOWN,
    constantize,
    safe_constantize: constantize,
    'block_given?': ({ scope }) =>
      scope ? homeOf(scope).called?.call.block !== undefined : UNKNOWN,
    lambda: ({ block }) =>
      block instanceof Block ? Object.assign(block, { isLambda: true }) : UNKNOWN,
    proc: toBlock,
    Array: ({ args }) => wrap(args[0]),
    format: formatted,
    sprintf: formatted,
  }),
);
