import { reachable } from '../common/collections.js';
import { is, type RubyNode } from '../parsers/ruby-nodes.js';
import type { ClassInterpreter } from '../ruby/interpreter/interpreter.js';
import type { RubyModule } from '../ruby/interpreter/values.js';
import { moduleOf, type Scope } from '../ruby/interpreter/values.js';
import { outerNameOf } from '../ruby/sources/outline.js';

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

/** The statements of a class, its concerns and its superclasses, in the files whose text has the telltale. */
export function* statementsOf(
  { constants }: ClassInterpreter,
  start: RubyModule,
  telltale: RegExp,
): Generator<Statement> {
  const relatives = new Map([[start, '']]);
  for (const [module, way] of relatives) {
    const { name = '' } = module;
    const sources = constants.sourcesOf(name);
    const files =
      sources?.isNamespace(name) && sources.filesOf(name).length > 2
        ? []
        : (sources?.filesOf(name) ?? []);
    const isForClass =
      way === 'extend' || (module === start && files.some(({ text }) => SERVES_ITSELF.test(text)));
    for (const declaration of (files.some(({ text }) => telltale.test(text)) &&
      sources?.declarationsOf(name)) ||
      []) {
      const scope = constants.scopeAt(declaration, module);
      yield* flatten((declaration.node as { body?: RubyNode }).body, scope, isForClass);
    }
    const nesting = [
      ...reachable([name], (each) => (outerNameOf(each) ? [outerNameOf(each)] : [])),
    ].flatMap((each) => moduleOf(constants.named(each)) ?? []);
    for (const [, mixing = '', path = ''] of files.flatMap(({ text }) => [
      ...text.matchAll(RELATIVES),
    ])) {
      const relative = moduleOf(constants.lookUp(path, nesting));
      if (relative && !relatives.has(relative) && relatives.size < MAX_RELATIVES)
        relatives.set(relative, mixing);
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
