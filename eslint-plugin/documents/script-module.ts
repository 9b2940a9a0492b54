import type { Import } from '../flow/scope/variables.js';
import { tokenizeScript, type ScannedTemplate } from './script-tokens.js';

/** What a name stands for: one of the module's templates, by its index, or an import. */
export type Binding = { readonly template: number } | Import;

export interface ScriptModule {
  readonly templates: readonly ScannedTemplate[];
  /** A name that is declared twice, in whichever scopes, is bound to nothing. */
  readonly locals: ReadonlyMap<string, Binding | undefined>;
  readonly exports: ReadonlyMap<string, Binding | undefined>;
  /** The modules named by `export * from`. */
  readonly reexported: readonly string[];
}

// These match the outline of `tokenizeScript`. A template that an operator follows is only part of
// the value.
const TEMPLATE = String.raw`§(?<template>\d+)(?! (?:\) )?[+.?|&[])`;
const DECLARATION = new RegExp(
  String.raw` (?<exported>export )?(?<keyword>const|let|var) (?<name>\S+)(?:(?: : [^=]{1,500})? = ${TEMPLATE}(?= ))?`,
  'g',
);
const DEFAULT_EXPORT = new RegExp(
  String.raw` export default (?:${TEMPLATE}|(?<name>\S+)(?! [(.[]))(?= )`,
);
const IMPORT = / import (?:(?<name>[^\s{]+) (?:, )?)?(?:\{ (?<list>[^{}]*)\} )?from "(?<path>\d+)/g;
const EXPORT_LIST = / export \{ (?<list>[^{}]*)\}(?: from "(?<path>\d+))?/g;
const EXPORT_ALL = / export \* from "(?<path>\d+)/g;

/** Finds a script's GraphQL templates, and the imports and exports that lead to them. */
export function scanScript(script: string): ScriptModule {
  const { outline, strings, templates } = tokenizeScript(script);
  const all = (pattern: RegExp): Partial<Record<string, string>>[] =>
    Array.from(outline.matchAll(pattern), ({ groups }) => groups ?? {});
  const sourceAt = (index: string | undefined): string => strings[Number(index)] ?? '';

  const locals = new Map<string, Binding | undefined>();
  const exports = new Map<string, Binding | undefined>();
  const declare = (name: string, binding: Binding | undefined): void => {
    locals.set(name, locals.has(name) ? undefined : binding);
  };

  for (const { name, list, path } of all(IMPORT)) {
    const source = sourceAt(path);
    if (name) declare(name, { source, name: 'default' });
    for (const [from, to] of pairsIn(list)) declare(to, { source, name: from });
  }
  for (const { exported, keyword, name = '', template } of all(DECLARATION)) {
    const binding = template && keyword === 'const' ? { template: Number(template) } : undefined;
    declare(name, binding);
    if (exported) exports.set(name, binding);
  }
  for (const { list, path } of all(EXPORT_LIST)) {
    for (const [from, to] of pairsIn(list)) {
      exports.set(to, path ? { source: sourceAt(path), name: from } : locals.get(from));
    }
  }
  const { template, name = '' } = DEFAULT_EXPORT.exec(outline)?.groups ?? {};
  if (template ?? name) {
    exports.set('default', template ? { template: Number(template) } : locals.get(name));
  }
  return {
    templates,
    locals,
    exports,
    reexported: all(EXPORT_ALL).map(({ path }) => sourceAt(path)),
  };
}

/** `a , b as c` gives `[a, a]` and `[b, c]`. */
function pairsIn(list = ''): [from: string, to: string][] {
  return list.split(',').flatMap((item) => {
    const [from, to] = item.trim().split(' as ');
    return from ? [[from, to ?? from]] : [];
  });
}
