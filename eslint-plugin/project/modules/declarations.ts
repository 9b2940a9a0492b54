import type * as Babel from '@babel/types';
import { cached } from '../../common/collections.js';
import { memoizeEach } from '../../common/memoize.js';
import type { GraphQLSource } from '../../documents/model.js';
import type { ScriptModule } from '../../documents/script-module.js';
import type { Import } from '../../flow/scope/variables.js';
import { loadLibrary } from '../../host/libraries.js';
import { fileNameOf } from '../../host/paths.js';
import { perFile } from '../../syntax/per-file.js';
import type { FileContext } from '../../syntax/types.js';
import { resolveImport } from './resolve-import.js';
import { resolveSource, scriptModuleAt, sourcesAt } from './stored-sources.js';
import { symbolicOf, UNKNOWN, type Symbolic } from './symbolic-values.js';

/** A value, and the module whose names it uses. */
export interface Declared {
  readonly value: Symbolic;
  readonly path: string;
}

const SCRIPT_PATH = /\.[cm]?[jt]sx?$/;
const INSTALLED = /[\\/]node_modules[\\/]/;
// Bounds a search through barrel files, which may import each other.
const MAX_STEPS = 300;

/**
 * Follows a name or an import to its declaration. An import that leaves the project is given back
 * as it is, and so is a global.
 */
export function declarationOf(context: FileContext, start: Declared): Declared {
  let steps = 0;
  const visited = new Set<string>();
  const follow = (declared: Declared): Declared => {
    const { value, path } = declared;
    if (++steps > MAX_STEPS) return { value: UNKNOWN, path };
    if (value.kind === 'import') return exported(path, value) ?? declared;
    const module = /^(?:name|member)$/.test(value.kind) && moduleAt(context, path);
    if (!module) return declared;
    if (value.kind === 'member') {
      const whole =
        value.object.kind === 'name' ? module.imports.get(value.object.name) : undefined;
      const member = whole?.name === '*' && { source: whole.source, name: value.key };
      return member ? follow({ value: { kind: 'import', ...member }, path }) : declared;
    }
    if (value.kind !== 'name') return declared;
    const imported = module.imports.get(value.name);
    const next = imported
      ? { kind: 'import' as const, ...imported }
      : valueDeclared(module, value.name, path);
    return next ? follow({ value: next, path }) : declared;
  };
  const exported = (importer: string, { source, name }: Import): Declared | undefined => {
    const path = ++steps <= MAX_STEPS && projectScriptAt(context, importer, source);
    const module = path && moduleAt(context, path);
    if (!module || visited.has(`${name} ${path}`)) return undefined;
    visited.add(`${name} ${path}`);
    const own = module.exports.get(name);
    if (typeof own === 'string') return follow({ value: { kind: 'name', name: own }, path });
    if (own) return follow({ value: { kind: 'import', ...own }, path });
    for (const other of module.reexported) {
      const found = exported(path, { source: other, name });
      if (found) return found;
    }
    const [library, second] = module.reexported.filter(
      (each) => !projectScriptAt(context, path, each),
    );
    return library && !second
      ? { value: { kind: 'import', source: library, name }, path }
      : undefined;
  };
  return follow(start);
}

/** The GraphQL that a value of another module stands for. */
export function documentDeclared(
  context: FileContext,
  declared: Declared,
): GraphQLSource | undefined {
  const { value: written, path: importer } = declared;
  const module = moduleAt(context, importer);
  if (written.kind === 'name' && module) {
    const isExported = module.exports.get(written.name) === written.name;
    const own = isExported && { source: `./${fileNameOf(importer)}`, name: written.name };
    const named = module.imports.get(written.name) ?? own;
    if (named) return resolveSource(context, { ...named, importer });
  }
  const { value, path } = declarationOf(context, declared);
  if (value.kind === 'import') return resolveSource(context, { ...value, importer: path });
  const template = value.kind === 'call' ? value.given[0] : value;
  if (template?.kind !== 'template') return undefined;
  const [only, other] = sourcesAt(context.project, path).filter(({ text }) =>
    text.includes(template.start),
  );
  return other ? undefined : only;
}

const seenInLint = perFile(() => ({
  paths: new Map<string, string | undefined>(),
  modules: new Map<string, ScriptModule | undefined>(),
}));

function projectScriptAt(
  context: FileContext,
  importer: string,
  source: string,
): string | undefined {
  return cached(seenInLint(context).paths, `${importer}\n${source}`, () => {
    const path = resolveImport(context, importer, source);
    return path && SCRIPT_PATH.test(path) && !INSTALLED.test(path) ? path : undefined;
  });
}

function moduleAt(context: FileContext, path: string): ScriptModule | undefined {
  return cached(seenInLint(context).modules, path, () => scriptModuleAt(context.project, path));
}

const valueDeclared = memoizeEach(({ statements }: ScriptModule, name: string, path: string) => {
  const pieces = statements.piecesDeclaring(name);
  for (const piece of pieces) {
    const value = parseDeclaration(piece, path);
    if (value) return value;
  }
  return pieces.length > 0 ? UNKNOWN : undefined;
});

function parseDeclaration(piece: string, path: string): Symbolic | undefined {
  try {
    const { program } = loadLibrary('@babel/parser').parse(piece, {
      sourceType: 'module',
      errorRecovery: true,
      plugins: /\.[cm]?ts$/.test(path) ? ['typescript'] : ['typescript', 'jsx'],
    });
    return symbolicOf(valueDeclaredBy(program.body[0]));
  } catch {
    // The piece is cut short, or there is no parser, as in the playground.
    return undefined;
  }
}

function valueDeclaredBy(statement: Babel.Node | null | undefined): Babel.Node | null | undefined {
  if (statement?.type === 'VariableDeclaration') return statement.declarations[0]?.init;
  return statement && 'declaration' in statement
    ? valueDeclaredBy(statement.declaration)
    : statement;
}
