import type { GraphQLSource } from '../documents/model.js';
import { importedClassOf } from '../flow/scope/injections.js';
import { importOf, variableOf, type Import } from '../flow/scope/variables.js';
import { valuesOf } from '../flow/values/evaluate.js';
import { nothing, opaque, read, type Value, type Values } from '../flow/values/model.js';
import { declarationOf, documentDeclared, type Declared } from '../project/modules/declarations.js';
import type { Entry } from '../project/modules/symbolic-values.js';
import { nameOf, receiverOf, unwrap, type Call, type Node } from '../syntax/estree.js';
import type { FileContext } from '../syntax/types.js';

/** A call as a library sees it: as it is written, or as a thin wrapper passes it on. */
export interface Invocation {
  /** The exported name of an import, or else the name as written. */
  readonly name: string;
  /** The module from which the function, or the class of its receiver, is imported. */
  readonly source?: string;
  /** For a method, the last name before the dot, or the name of the library's class. */
  readonly receiver?: string;
  /** For a method that the linted file calls, what stands before the dot. */
  readonly object?: Node;
  readonly isGlobal?: boolean;
  /** For a method of a generated service, the document that the class holds. */
  readonly document?: Values;
  readonly argument: (index: number) => Values;
}

const MAX_WRAPPERS = 4;

/** The documents behind values that stand for expressions of other modules. */
export const foreignDocuments = new WeakMap<Value, () => GraphQLSource | undefined>();

export function invocationOf(context: FileContext, call: Call): Invocation {
  const argument = (index: number): Values => {
    if (call.arguments.slice(0, index + 1).some(({ type }) => type === 'SpreadElement'))
      return opaque(call);
    return call.arguments[index] ? valuesOf(context, call.arguments[index]) : nothing(call);
  };
  const [callee, receiver] = [unwrap(call.callee), receiverOf(call)];
  return {
    name: nameOf(callee) ?? '',
    receiver: receiver && (nameOf(receiver) ?? ''),
    object: receiver,
    isGlobal: callee.type === 'Identifier' && !variableOf(context, callee),
    ...importOf(context, callee),
    argument,
  };
}

/** What a call comes to, one wrapper after another, in the project's other modules. This reads files. */
export function* invocationsBehind(context: FileContext, call: Call): Generator<Invocation> {
  const written = invocationOf(context, call);
  const receiver = receiverOf(call);
  const service = receiver && importedClassOf(context, receiver);
  if (service) yield* ofService(context, call, written, service);
  const made = service
    ? packageExport(declarationImported(context, service))
    : receiver && classOfReceiver(context, receiver);
  if (made) yield { ...written, source: made.source, receiver: made.name };
  if (!written.source) return;

  let { argument } = written;
  let callee = declarationImported(context, { name: written.name, source: written.source });
  for (let depth = 0; depth < MAX_WRAPPERS; depth++) {
    const { value, path } = callee;
    if (value.kind !== 'function') return void (yield* spelled(context, callee, argument));
    const { returns } = value;
    if (returns.kind !== 'call') return;
    const outer = { context, call, argument };
    argument = (index) =>
      returns.given[index]
        ? valuesFor(outer, { value: returns.given[index], path })
        : nothing(call);
    callee = declarationOf(context, { value: returns.callee, path });
  }
}

export function declarationImported(context: FileContext, imported: Import): Declared {
  const value = { kind: 'import', ...imported } as const;
  return declarationOf(context, { value, path: context.physicalFilename });
}

const packageExport = ({ value }: Declared): Import | undefined =>
  value.kind === 'import' ? value : undefined;

/** The package's class that `new` makes a receiver of, in the linted file or in one that it imports. */
function classOfReceiver(context: FileContext, receiver: Node): Import | undefined {
  for (const value of valuesOf(context, receiver)) {
    if (value.kind !== 'opaque' || value.path.length > 0) continue;
    const { node } = value;
    const imported = importOf(context, 'callee' in node ? node.callee : node);
    if (!imported) continue;
    const declared = declarationImported(context, imported);
    if (node.type === 'NewExpression') return packageExport(declared);
    const isFactory = node.type === 'CallExpression' && declared.value.kind === 'function';
    return classOf(context, isFactory ? { ...declared, value: declared.value.returns } : declared);
  }
  return undefined;
}

function classOf(context: FileContext, instance: Declared): Import | undefined {
  const { value, path } = declarationOf(context, instance);
  if (value.kind !== 'new') return undefined;
  return packageExport(declarationOf(context, { value: value.callee, path }));
}

function spelled(
  context: FileContext,
  { value: callee, path }: Declared,
  argument: Invocation['argument'],
): Invocation[] {
  if (callee.kind === 'import') return [{ name: callee.name, source: callee.source, argument }];
  if (callee.kind === 'name') return [{ name: callee.name, isGlobal: true, argument }];
  if (callee.kind !== 'member') return [];
  const { object, key: name } = callee;
  const receiver =
    object.kind === 'member' ? object.key : object.kind === 'name' ? object.name : '';
  const made = classOf(context, { value: object, path });
  const ofClass = made ? [{ name, source: made.source, receiver: made.name, argument }] : [];
  return [{ name, receiver, argument }, ...ofClass];
}

// GraphQL Code Generator writes `class LendGQL extends Apollo.Mutation { document = LendDocument }`.
function ofService(
  context: FileContext,
  call: Call,
  written: Invocation,
  service: Import,
): Invocation[] {
  const { value, path } = declarationImported(context, service);
  if (value.kind !== 'class') return [];
  const base = declarationOf(context, { value: value.base, path }).value;
  if (base.kind !== 'import') return [];
  const document = propertyIn({ context, call, ...written }, value.entries, path, 'document');
  return [{ ...written, source: base.source, receiver: base.name, document }];
}

interface Caller extends Pick<Invocation, 'argument'> {
  readonly context: FileContext;
  readonly call: Node;
}

// Objects may spread each other in a circle.
const MAX_SPREADS = 8;

// A wrapper's expression as values of the linted file, so that the models need not tell the two apart.
function valuesFor(caller: Caller, written: Declared, spreads = 0): Values {
  const { context, call: node } = caller;
  const { value, path } = declarationOf(context, written);
  if (value.kind === 'parameter') return caller.argument(value.index);
  if (value.kind === 'literal') return [{ kind: 'primitive', node, value: value.value }];
  // Vue's composables take their options from a function, too.
  const object = value.kind === 'function' ? value.returns : value;
  const isOptions =
    object.kind === 'object' && !object.entries.some(([key]) => key === 'definitions');
  if (isOptions && spreads < MAX_SPREADS) {
    const property = (key: string): Values =>
      propertyIn(caller, object.entries, path, key, spreads);
    return [{ kind: 'object', node, property, entries: () => [] }];
  }
  const unknown: Value = { kind: 'opaque', node, path: [] };
  foreignDocuments.set(unknown, () => documentDeclared(context, written));
  return [unknown];
}

function propertyIn(
  caller: Caller,
  entries: readonly Entry[],
  path: string,
  wanted: string,
  spreads = 0,
): Values {
  const found = entries.flatMap(([key, value]) => {
    if (key !== undefined) return key === wanted ? valuesFor(caller, { value, path }) : [];
    return read(valuesFor(caller, { value, path }, spreads + 1), wanted);
  });
  const given = found.filter(({ kind }) => kind !== 'nothing');
  return given.length > 0 ? given : nothing(caller.call);
}
