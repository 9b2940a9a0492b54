/* Reads config files and the files that they import, without running them. */
import type * as Syntax from '@babel/types';
import { causeOf } from '../common/errors.js';
import type { TextFile } from '../common/text-file.js';
import { loadLibrary } from '../host/libraries.js';
import { folderOf, joinPaths, pathToFileURL, SEPARATOR } from '../host/paths.js';
import { GLOBALS, packageExport, type Surroundings } from './builtins.js';
import { declare, evaluate } from './evaluate.js';
import { lazy, lookUp, type Scope } from './scope.js';
import {
  Callable,
  Fields,
  fieldsFrom,
  memberOf,
  plainText,
  stringOf,
  Unknown,
  type Field,
  type Value,
} from './values.js';

const EXTENSIONS = ['.ts', '.mts', '.js', '.mjs', '.cts', '.cjs', '.json'];

export interface Modules {
  defaultExportOf(path: string): Value;
  /** Each file that has been read so far. */
  files: Map<string, TextFile>;
  /** The cause, for each file that could not be. */
  unreadable: Map<string, string>;
}

/** The files in and around a folder. Paths start from `root`, and have forward slashes. */
export interface ModuleFiles extends Surroundings {
  readonly root: string;
  kindOf(path: string): 'file' | 'folder' | undefined;
  /** Throws an error whose message is the cause. */
  read(path: string): TextFile;
}

export function createModules(disk: ModuleFiles): Modules {
  const files = new Map<string, TextFile>();
  const unreadable = new Map<string, string>();
  const loaded = new Map<string, () => Value>();
  const budget = { steps: 0, depth: 0 };

  const load = (path: string): Value => {
    const exports = loaded.get(path) ?? lazy(() => read(path));
    loaded.set(path, exports);
    return exports();
  };

  const read = (path: string): Value => {
    try {
      const file = disk.read(path);
      files.set(path, file);
      const importFrom: Import = (specifier, name) => {
        if (!specifier.startsWith('.')) return packageExport(disk, specifier, name);
        const found = resolveModule(disk, path, specifier);
        const exports = found === undefined ? new Unknown() : load(found);
        return name === '*' ? exports : (memberOf(exports, name) ?? new Unknown());
      };
      const names = globalsFor(disk, joinPaths(disk.root, path), importFrom);
      return exportsOf({ file, names, budget }, importFrom);
    } catch (error) {
      unreadable.set(path, causeOf(error));
      return new Unknown();
    }
  };

  return { files, unreadable, defaultExportOf: (path) => memberOf(load(path), 'default') };
}

type Import = (specifier: string, name: string) => Value;

function resolveModule(disk: ModuleFiles, from: string, specifier: string): string | undefined {
  const path = joinPaths(folderOf(from), specifier).replaceAll(SEPARATOR, '/');
  const candidates = [
    path,
    path.replace(/\.([cm]?)js$/, '.$1ts'),
    ...[path, `${path}/index`].flatMap((stem) => EXTENSIONS.map((extension) => stem + extension)),
  ];
  return candidates.find(
    (file) =>
      EXTENSIONS.some((extension) => file.endsWith(extension)) &&
      !file.split('/').includes('node_modules') &&
      disk.kindOf(file) === 'file',
  );
}

function globalsFor(disk: ModuleFiles, file: string, importFrom: Import): Scope['names'] {
  const [folder, url] = [plainText(folderOf(file)), plainText(pathToFileURL(file).href)];
  const resolve = new Callable(([specifier]) => {
    const path = disk.resolvePackage?.(stringOf(specifier) ?? '', file);
    return path === undefined ? new Unknown() : plainText(path);
  });
  const globals: Record<string, Value> = {
    ...GLOBALS,
    path: importFrom('path', '*'),
    process: importFrom('process', '*'),
    __dirname: folder,
    'import.meta': fieldsFrom({ url, dirname: folder, env: new Unknown() }),
    require: new Callable(([specifier]) => {
      const exports = importFrom(stringOf(specifier) ?? '', '*');
      return memberOf(exports, 'default') ?? exports;
    }, fieldsFrom({ resolve })),
  };
  return new Map(Object.entries(globals).map(([name, value]) => [name, () => value]));
}

/** The value of a JSON file, with the places of its strings. */
export function readJson(file: TextFile): Value {
  const scope = { file, names: new Map(), budget: { steps: 0, depth: 0 } };
  return evaluate(
    loadLibrary('@babel/parser').parseExpression(file.text, { errorRecovery: true }),
    scope,
  );
}

function exportsOf(scope: Scope, importFrom: Import): Fields {
  const { path, text } = scope.file;
  const exports = new Map<string, Field>();
  const add = (name: string, value: () => Value): void =>
    void exports.set(name, { key: plainText(name), value: lazy(value) });
  const addAll = (all: Value): void => {
    if (!(all instanceof Fields)) return;
    for (const [name, field] of all.fields) {
      if (name !== 'default' && !exports.has(name)) exports.set(name, field);
    }
  };

  if (path.endsWith('.json')) {
    const data = readJson(scope.file);
    add('default', () => data);
    addAll(data);
    return new Fields(exports);
  }

  const { body } = loadLibrary('@babel/parser').parse(text, {
    sourceType: 'module',
    errorRecovery: true,
    attachComment: false,
    plugins: ['typescript', 'deprecatedImportAssert'],
  }).program;
  declare(body, scope);

  for (const node of body) {
    if (node.type === 'ImportDeclaration') {
      for (const specifier of node.specifiers) {
        const value = lazy(() => importFrom(node.source.value, importedBy(specifier)));
        scope.names.set(specifier.local.name, value);
      }
    } else if (node.type === 'ExportDefaultDeclaration') {
      add('default', () => evaluate(node.declaration, scope));
    } else if (node.type === 'TSExportAssignment') {
      add('default', () => evaluate(node.expression, scope));
    } else if (node.type === 'ExportAllDeclaration') {
      addAll(importFrom(node.source.value, '*'));
    } else if (node.type === 'ExportNamedDeclaration') {
      for (const name of namesDeclaredBy(node.declaration)) add(name, () => lookUp(scope, name));
      for (const specifier of node.specifiers) {
        const local = specifier.type === 'ExportSpecifier' ? specifier.local.name : '*';
        add(nameOf(specifier.exported), () =>
          node.source ? importFrom(node.source.value, local) : lookUp(scope, local),
        );
      }
    } else if (node.type === 'ExpressionStatement') {
      const { expression } = node;
      if (expression.type !== 'AssignmentExpression') continue;
      const assigned = text.slice(expression.left.start ?? 0, expression.left.end ?? 0);
      if (assigned !== 'module.exports' && assigned !== 'exports.default') continue;
      add('default', () => evaluate(expression.right, scope));
      addAll(exports.get('default')?.value());
    }
  }
  return new Fields(exports);
}

function importedBy(specifier: Syntax.ImportDeclaration['specifiers'][number]): string {
  if (specifier.type === 'ImportSpecifier') return nameOf(specifier.imported);
  return specifier.type === 'ImportDefaultSpecifier' ? 'default' : '*';
}

function nameOf(node: Syntax.Identifier | Syntax.StringLiteral): string {
  return node.type === 'Identifier' ? node.name : node.value;
}

function namesDeclaredBy(node: Syntax.Declaration | null | undefined): string[] {
  if (node?.type === 'FunctionDeclaration') return node.id ? [node.id.name] : [];
  if (node?.type !== 'VariableDeclaration') return [];
  return node.declarations.flatMap(({ id }) => (id.type === 'Identifier' ? [id.name] : []));
}
