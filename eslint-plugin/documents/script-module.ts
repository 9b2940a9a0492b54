import type { Import } from '../flow/scope/variables.js';
import { MAX_DEPTH } from '../parsers/limits.js';
import { membersIn } from './script-members.js';
import type { TopLevelStatements } from './script-statements.js';
import { tokenizeScript, type ScannedTemplate } from './script-tokens.js';

/** What a name stands for: one of the module's templates, by its index, or an import. */
export type Binding =
  { readonly template: number } | (Import & { readonly members?: readonly string[] });

export interface ScriptModule {
  readonly templates: readonly ScannedTemplate[];
  /** What a name and its members stand for. A name that is declared twice stands for nothing. */
  local(path: readonly string[]): Binding | undefined;
  /** The same, for a path that starts with an exported name. */
  exported(path: readonly string[]): Binding | undefined;
  readonly imports: ReadonlyMap<string, Import>;
  /** The local name, or the import, behind each export. The default export's own name is `default`. */
  readonly exports: ReadonlyMap<string, string | Import>;
  readonly statements: TopLevelStatements;
  /** The modules named by `export * from`. */
  readonly reexported: readonly string[];
}

// These match the outline of `tokenizeScript`. A template that an operator follows is only part of
// the value.
const TEMPLATE = String.raw`§(?<template>\d+)(?! [+.?|&[])`;
const DECLARATION = new RegExp(
  String.raw` (?<exported>export )?(?:async )?(?<keyword>const|let|var|function|class) (?<name>\S+)(?:(?: : [^=]{1,500})? = ${TEMPLATE}(?= ))?`,
  'g',
);
const DEFAULT_EXPORT = new RegExp(
  String.raw` export default (?:${TEMPLATE}|(?:async )?(?:function|class) (?!extends )(?<declared>[\w$]+)|(?!(?:new|async|await|function|class) )(?<name>[\w$]+)(?! (?:[(.[<]|=>)))(?= )`,
);
const IMPORT = / import (?:(?<name>[^\s{]+) (?:, )?)?(?:\{ (?<list>[^{}]*)\} )?from "(?<path>\d+)/g;
const IMPORT_ALL = / import (?:\S+ , )?\* as (?<name>\S+) from "(?<path>\d+)/g;
const EXPORT_LIST = / export \{ (?<list>[^{}]*)\}(?: from "(?<path>\d+))?/g;
const EXPORT_ALL = / export \* (?:as (?<name>\S+) )?from "(?<path>\d+)/g;

/** Finds the imports, exports, declarations and GraphQL templates of a script that is not being linted. */
export function scanScript(script: string): ScriptModule {
  const { outline, words, strings, templates, statements } = tokenizeScript(script);
  const all = (pattern: RegExp): Partial<Record<string, string>>[] =>
    Array.from(outline.matchAll(pattern), ({ groups }) => groups ?? {});
  const sourceAt = (index: string | undefined): string => strings[Number(index)] ?? '';

  const locals = new Map<string, Binding | undefined>();
  const redeclared = new Set<string>();
  const imports = new Map<string, Import>();
  const exports = new Map<string, string | Import>();
  // An exported template is known, even if an inner scope has the same name.
  const exportedTemplates = new Map<string, Binding>();
  const declare = (name: string, binding: Binding | undefined): void => {
    if (locals.has(name)) redeclared.add(name);
    locals.set(name, binding);
    if (binding && 'source' in binding) imports.set(name, binding);
  };

  for (const { name, list, path } of all(IMPORT)) {
    const source = sourceAt(path);
    if (name) declare(name, { source, name: 'default' });
    for (const [from, to] of pairsIn(list)) declare(to, { source, name: from });
  }
  for (const { name = '', path } of all(IMPORT_ALL)) {
    declare(name, { source: sourceAt(path), name: '*' });
  }
  for (const { exported, keyword, name = '', template } of all(DECLARATION)) {
    const binding = template && keyword === 'const' ? { template: Number(template) } : undefined;
    declare(name, binding);
    if (exported) exports.set(name, name);
    if (exported && binding) exportedTemplates.set(name, binding);
  }
  for (const { list, path } of all(EXPORT_LIST)) {
    for (const [from, to] of pairsIn(list)) {
      exports.set(to, path ? { source: sourceAt(path), name: from } : from);
    }
  }
  const { template, declared, name = declared } = DEFAULT_EXPORT.exec(outline)?.groups ?? {};
  if (outline.includes(' export default ')) exports.set('default', name ?? 'default');
  if (template) exportedTemplates.set('default', { template: Number(template) });
  const reexported: string[] = [];
  for (const { name: namespace, path } of all(EXPORT_ALL)) {
    if (namespace) exports.set(namespace, { source: sourceAt(path), name: '*' });
    else reexported.push(sourceAt(path));
  }

  const members = membersIn(words, strings);
  const local = (path: readonly string[], depth = 0): Binding | undefined => {
    const [root = '', ...rest] = path;
    if (redeclared.has(root) || depth > MAX_DEPTH) return undefined;
    const bound = locals.get(root);
    if (bound) return withMembers(bound, rest);
    for (let length = path.length; length > 0; length--) {
      const value = members.get(path.slice(0, length).join('.'));
      if (value === undefined) continue;
      return value.startsWith('§')
        ? withMembers({ template: Number(value.slice(1)) }, path.slice(length))
        : local([...value.split('.'), ...path.slice(length)], depth + 1);
    }
    return undefined;
  };
  const exported = ([root = '', ...rest]: readonly string[]): Binding | undefined => {
    const target = exportedTemplates.get(root) ?? exports.get(root);
    return typeof target === 'string' ? local([target, ...rest]) : withMembers(target, rest);
  };
  return { templates, local, exported, imports, exports, statements, reexported };
}

function withMembers(
  binding: Binding | undefined,
  members: readonly string[],
): Binding | undefined {
  if (members.length === 0) return binding;
  return binding && 'source' in binding ? { ...binding, members } : undefined;
}

/** `a , b as c` gives `[a, a]` and `[b, c]`. */
function pairsIn(list = ''): [from: string, to: string][] {
  return list.split(',').flatMap((item) => {
    const [from, to] = item.trim().split(/\s+as\s+/);
    return from ? [[from, to ?? from]] : [];
  });
}
