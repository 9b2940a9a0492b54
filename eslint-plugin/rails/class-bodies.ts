import { reachable } from '../common/collections.js';
import { memoize } from '../common/memoize.js';
import { is, type RubyNode } from '../parsers/ruby-nodes.js';
import type { Constants } from '../ruby/interpreter/constants.js';
import type { ClassInterpreter } from '../ruby/interpreter/interpreter.js';
import { moduleOf, type RubyModule, type Scope } from '../ruby/interpreter/values.js';
import { outerNameOf } from '../ruby/sources/outline.js';
import type { SourceFile } from '../ruby/sources/source-file.js';

// A model's methods mostly depend on the database, and loading one would parse all of its concerns.
// So only the statement that answers a call is looked for.

/** A statement that takes effect on a class. */
export interface Statement {
  readonly node: RubyNode;
  readonly scope: Scope;
  /** Whether a `def` here defines a class method. */
  readonly isForClass: boolean;
}

const RELATIVES = /^[ \t]*(?:(include|prepend|extend)[ (]|class [\w:]+ *< *)((?:::)?[A-Z][\w:]*)/gm;
const SERVES_ITSELF = /^[ \t]*(?:extend self|module_function)\b/m;
const MAX_RELATIVES = 100;

interface Relative {
  readonly module: RubyModule;
  readonly files: readonly SourceFile[];
  readonly isForClass: boolean;
}

function relativeOf(constants: Constants, module: RubyModule, isExtended?: boolean): Relative {
  const { name = '' } = module;
  const all = constants.sourcesOf(name)?.filesOf(name) ?? [];
  // A namespace is opened in many files.
  const files = all.length > 2 ? [] : all;
  return {
    module,
    files,
    isForClass: isExtended ?? files.some(({ text }) => SERVES_ITSELF.test(text)),
  };
}

/** The modules that a class's text includes or extends, and its superclass. */
const nearRelativesOf = memoize((module: RubyModule, constants: Constants): Relative[] => {
  const outerNames = reachable([module.name ?? ''], (each) => [outerNameOf(each)].filter(Boolean));
  const nesting = [...outerNames].flatMap((each) => moduleOf(constants.named(each)) ?? []);
  return relativeOf(constants, module)
    .files.flatMap(({ text }) => [...text.matchAll(RELATIVES)])
    .flatMap(([, way, path = '']) => {
      const other = moduleOf(constants.lookUp(path, nesting));
      return other ? relativeOf(constants, other, way === 'extend') : [];
    });
});

/** The statements of a class, its concerns and its superclasses, in the files whose text has the telltale. */
export function* statementsOf(
  { constants }: ClassInterpreter,
  start: RubyModule,
  telltale: RegExp,
): Generator<Statement> {
  const relatives = new Map([[start, relativeOf(constants, start)]]);
  for (const { module, files, isForClass } of relatives.values()) {
    const { name = '' } = module;
    const sources = files.some(({ text }) => telltale.test(text))
      ? constants.sourcesOf(name)
      : undefined;
    for (const declaration of sources?.declarationsOf(name) ?? []) {
      const { body } = declaration.node as { body?: RubyNode };
      yield* flatten(body, constants.scopeAt(declaration, module), isForClass);
    }
    for (const other of relatives.size < MAX_RELATIVES ? nearRelativesOf(module, constants) : []) {
      if (!relatives.has(other.module)) relatives.set(other.module, other);
    }
  }
}

function* flatten(
  body: RubyNode | null | undefined,
  scope: Scope,
  isForClass: boolean,
): Generator<Statement> {
  for (const node of is(body, 'StatementsNode') ? body.body : []) {
    if (is(node, 'SingletonClassNode')) yield* flatten(node.body, scope, true);
    else if (is(node, 'ModuleNode') && node.name === 'ClassMethods')
      yield* flatten(node.body, scope, true);
    else if (
      is(node, 'CallNode') &&
      is(node.block, 'BlockNode') &&
      /^(?:included|prepended|class_methods|with_options)$/.test(node.name)
    ) {
      yield* flatten(node.block.body, scope, node.name === 'class_methods');
    } else yield { node, scope, isForClass };
  }
}
