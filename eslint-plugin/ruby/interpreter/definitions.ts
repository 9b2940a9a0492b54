import { is, type RubyNode } from '../../parsers/ruby-nodes.js';
import type { Declaration } from '../sources/source-file.js';
import type { Sources } from '../sources/sources.js';
import { evaluateCall } from './calls.js';
import type { Constants } from './constants.js';
import { inherit } from './modules.js';
import { force, moduleOf, type Interpreter, type RubyModule } from './values.js';

type Definer = Interpreter & {
  readonly constants: Constants;
  readonly sources: readonly Sources[];
};

const MAX_SUPERCLASSES = 100;

/** Runs each body of a class or module, and then the calls that change it from outside. */
export function defineModule(interpreter: Definer, module: RubyModule): void {
  const name = module.name ?? '';
  // A project may reopen a class of the library.
  const { sources } = interpreter;
  for (const file of sources.flatMap((each) => each.filesOf(name))) {
    const { error } = file.content;
    if (error)
      module.gaps.push({ site: { file }, reason: `the file does not parse: ${error.message}` });
  }
  for (const declaration of bodiesAmong(sources.flatMap((each) => each.declarationsOf(name)))) {
    const { node } = declaration;
    if (!is(node, 'ClassNode') && !is(node, 'ModuleNode')) continue;
    module.site ??= interpreter.origin = declaration;
    module.isClass = is(node, 'ClassNode');
    if (is(node, 'ClassNode') && node.superclass && !module.superclass) {
      setSuperclass(interpreter, module, declaration, node.superclass);
    }
    interpreter.evaluate(node.body, interpreter.constants.scopeAt(declaration, module));
    interpreter.doubt = 0;
  }
  for (const patch of sources.flatMap((each) => each.patchesOf(name))) {
    const scope = interpreter.constants.scopeAt(patch);
    interpreter.origin = patch;
    if (force(interpreter.evaluate(patch.node.receiver, scope)) === module)
      evaluateCall(patch.node, scope, interpreter, true);
  }
}

function setSuperclass(
  interpreter: Definer,
  module: RubyModule,
  site: Declaration,
  expression: RubyNode,
): void {
  const scope = interpreter.constants.scopeAt(site);
  let superclass = moduleOf(interpreter.evaluate(expression, scope));
  // In `module Admin; class User < User`, the class does not exist yet, so the outer one is meant.
  for (let level = 1; superclass === module && level <= scope.nesting.length; level++) {
    superclass = moduleOf(
      interpreter.evaluate(expression, { ...scope, nesting: scope.nesting.slice(level) }),
    );
  }
  const lineage = superclass ? interpreter.load(superclass).lineage : [];
  const isCircular = lineage.includes(module) || lineage.length > MAX_SUPERCLASSES;
  if (superclass?.site && !isCircular) return inherit(interpreter, module, superclass);

  const reason = isCircular
    ? 'its superclasses form a cycle'
    : `the superclass ${superclass?.name ? `\`${superclass.name}\` ` : ''}could not be read`;
  module.gaps.push({ site, reason, kind: 'superclass' });
  module.superclass = interpreter.library.guessSuperclass(site);
}

// Two files that each give a class a superclass define two classes, such as in two scripts, and the first wins.
// Other bodies reopen the class.
function bodiesAmong(declarations: readonly Declaration[]): Declaration[] {
  const hasSuperclass = ({ node }: Declaration): boolean =>
    is(node, 'ClassNode') && !!node.superclass;
  const file = declarations.find(hasSuperclass)?.file;
  return [
    ...declarations.filter((each) => each.file === file),
    ...declarations.filter((each) => each.file !== file && !hasSuperclass(each)),
  ];
}
