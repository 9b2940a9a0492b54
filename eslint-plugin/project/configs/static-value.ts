import type * as Babel from '@babel/types';
import { folderOf, resolvePackagePath, resolvePath } from '../../host/files.js';
import { loadLibrary } from '../../host/libraries.js';
import { cached } from '../../syntax/collections.js';

/** Stands for what only running the file would tell. It is no valid path, so it names no file. */
export const COMPUTED = '${computed}';

const MAX_STEPS = 20_000;

/** What a JavaScript or TypeScript config file exports, as far as it can be told without running it. */
export function exportedValueOf(text: string, path: string): unknown {
  const { body } = loadLibrary('@babel/parser').parse(text, {
    sourceType: 'unambiguous',
    plugins: ['typescript'],
    errorRecovery: true,
  }).program;
  const constants = new Map<string, Babel.Node>();
  let exported: Babel.Node | undefined;
  for (const statement of body) {
    const inner = statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement;
    for (const { id, init } of inner?.type === 'VariableDeclaration' ? inner.declarations : []) {
      if (id.type === 'Identifier' && init) constants.set(id.name, init);
    }
    exported = exportIn(statement) ?? exported;
  }
  return exported && new Evaluator(path, constants).valueOf(exported);
}

function exportIn(statement: Babel.Statement): Babel.Node | undefined {
  if (statement.type === 'ExportDefaultDeclaration') return statement.declaration;
  if (statement.type === 'TSExportAssignment') return statement.expression;
  const node = statement.type === 'ExpressionStatement' ? statement.expression : undefined;
  const isExport =
    node?.type === 'AssignmentExpression' &&
    /^(?:module\.exports|exports\.default)$/.test(dottedNameOf(node.left));
  return isExport ? node.right : undefined;
}

function dottedNameOf(node: Babel.Node): string {
  if (node.type === 'MetaProperty') return 'import.meta';
  if (node.type !== 'MemberExpression') return node.type === 'Identifier' ? node.name : '';
  return `${dottedNameOf(node.object)}.${dottedNameOf(node.property)}`;
}

const isKnownText = (value: unknown): value is string =>
  typeof value === 'string' && !value.includes(COMPUTED);

class Evaluator {
  private readonly values = new Map<Babel.Node, unknown>();
  private steps = 0;

  constructor(
    private readonly path: string,
    private readonly constants: ReadonlyMap<string, Babel.Node>,
  ) {}

  valueOf(node: Babel.Node | null | undefined): unknown {
    if (!node) return COMPUTED;
    const value = cached(this.values, node, () => {
      // This is what a constant that names itself will find.
      this.values.set(node, COMPUTED);
      return this.evaluate(node);
    });
    // Each spread or concatenation can double a value.
    const size = Array.isArray(value) || typeof value === 'string' ? value.length / 10 : 0;
    return (this.steps += 1 + size) > MAX_STEPS ? COMPUTED : value;
  }

  private evaluate(node: Babel.Node): unknown {
    switch (node.type) {
      case 'StringLiteral':
      case 'BooleanLiteral':
      case 'NumericLiteral':
        return node.value;
      case 'TemplateLiteral':
        return node.quasis
          .map(
            ({ value, tail }, at) => value.cooked + (tail ? '' : this.text(node.expressions[at])),
          )
          .join('');
      case 'BinaryExpression':
        return node.operator === '+' ? this.text(node.left) + this.text(node.right) : COMPUTED;
      case 'LogicalExpression': {
        // `process.env.SCHEMA ?? 'schema.graphql'`
        const left = this.valueOf(node.left);
        return node.operator === '&&' || left === COMPUTED ? this.valueOf(node.right) : left;
      }
      case 'ArrayExpression':
        return node.elements.flatMap((item) =>
          item?.type === 'SpreadElement' ? this.valueOf(item.argument) : [this.valueOf(item)],
        );
      case 'ObjectExpression':
        return Object.fromEntries(node.properties.flatMap((entry) => this.entriesOf(entry)));
      case 'Identifier':
      case 'MemberExpression':
        return this.referenced(node);
      case 'CallExpression':
      case 'NewExpression':
        return this.returned(node);
      case 'TSAsExpression':
      case 'TSSatisfiesExpression':
      case 'TSNonNullExpression':
      case 'TSTypeAssertion':
        return this.valueOf(node.expression);
      default:
        return COMPUTED;
    }
  }

  private text(node: Babel.Node | undefined): string {
    const value = this.valueOf(node);
    return typeof value === 'object' ? COMPUTED : String(value);
  }

  private keyOf(key: Babel.Node, isComputed: boolean): string {
    return key.type === 'Identifier' && !isComputed ? key.name : this.text(key);
  }

  private entriesOf(entry: Babel.ObjectExpression['properties'][number]): [string, unknown][] {
    if (entry.type === 'ObjectMethod') return [];
    if (entry.type === 'ObjectProperty') {
      return [[this.keyOf(entry.key, entry.computed), this.valueOf(entry.value)]];
    }
    const spread = this.valueOf(entry.argument);
    return typeof spread === 'object' ? Object.entries(spread ?? {}) : [];
  }

  private referenced(node: Babel.Identifier | Babel.MemberExpression): unknown {
    const name = dottedNameOf(node);
    if (name === '__dirname' || name === 'import.meta.dirname') return folderOf(this.path);
    if (node.type === 'Identifier') return this.valueOf(this.constants.get(name));
    const owner = this.valueOf(node.object);
    const key = this.keyOf(node.property, node.computed);
    return owner instanceof Object && Object.hasOwn(owner, key)
      ? (owner as Record<string, unknown>)[key]
      : COMPUTED;
  }

  private returned(node: Babel.CallExpression | Babel.NewExpression): unknown {
    const name = dottedNameOf(node.callee);
    const given = node.arguments.map((argument) => this.valueOf(argument));
    const [first = COMPUTED] = given;
    const folder = folderOf(this.path);
    if (name === 'process.cwd') return folder;
    if (/^(?:define\w*Config|Object\.freeze|(?:url\.)?fileURLToPath)$/.test(name)) return first;
    if (!isKnownText(first)) return COMPUTED;
    if (name === 'require.resolve') return resolvePackagePath(first, this.path) ?? COMPUTED;
    if (name === 'URL') return resolvePath(folder, first);
    const joinsPaths = /^(?:path\.)?(?:join|resolve)$/.test(name) && given.every(isKnownText);
    return joinsPaths ? resolvePath(folder, given.join('/')) : COMPUTED;
  }
}
