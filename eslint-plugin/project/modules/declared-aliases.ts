import { cached } from '../../common/collections.js';
import { foldersFrom, type Folder } from '../../files/folders.js';
import { childOf } from '../../files/paths.js';
import { folderOf, resolvePath } from '../../host/paths.js';
import { perFile } from '../../syntax/per-file.js';
import type { FileContext } from '../../syntax/types.js';
import { dataIn, readConfig, textsIn } from '../configs/read-data.js';
import { settingsOf } from '../settings.js';

/** An entry of `paths` or `imports`. One `*` in the pattern and the targets stands for the same text. */
export interface DeclaredAlias {
  readonly pattern: string;
  readonly targets: readonly string[];
  readonly file: string;
}

const MAX_EXTENDED = 20;

const aliasesByFolder = perFile(() => new Map<Folder, DeclaredAlias[]>());

/** The aliases in force for a file: from tsconfig, jsconfig and package.json, the nearest first. */
export function declaredAliasesOf(context: FileContext, importer: string): DeclaredAlias[] {
  if (!settingsOf(context).discover) return [];
  return foldersFrom(context.project, folderOf(importer)).flatMap((folder) =>
    cached(aliasesByFolder(context), folder, () => [
      ...mainConfigsIn(folder).flatMap((path) => compilerAliases(context, path)),
      ...packageAliases(context, folder),
    ]),
  );
}

/** The paths that a specifier may stand for, the likeliest first. */
export function expandDeclaredAlias(
  aliases: readonly DeclaredAlias[],
  specifier: string,
): string[] {
  return aliases.flatMap(({ pattern, targets }) => {
    const [prefix = '', suffix] = pattern.split('*');
    if (suffix === undefined) return specifier === pattern ? targets : [];
    if (!specifier.startsWith(prefix) || !specifier.endsWith(suffix)) return [];
    const middle = specifier.slice(prefix.length, specifier.length - suffix.length);
    return targets.map((target) => target.replace('*', () => middle));
  });
}

function aliasesIn(
  entries: unknown,
  base: string,
  file: string,
  targetsOf: (value: unknown) => string[],
): DeclaredAlias[] {
  const prefixLength = (pattern: string): number => `${pattern}*`.indexOf('*');
  return Object.entries(dataIn(entries))
    .sort(([first], [second]) => prefixLength(second) - prefixLength(first))
    .map(([pattern, value]) => ({
      pattern,
      file,
      targets: targetsOf(value).map((target) => resolvePath(base, target)),
    }));
}

function packageAliases(context: FileContext, folder: Folder): DeclaredAlias[] {
  if (!folder.has('package.json')) return [];
  const file = childOf(folder.path, 'package.json');
  // Any condition will do: each leads to the same module in some form.
  const targetsOf = (value: unknown): string[] =>
    typeof value === 'object' && value ? Object.values(value).flatMap(targetsOf) : textsIn(value);
  return aliasesIn(readConfig(context.project, file).data.imports, folder.path, file, targetsOf);
}

/** The tsconfig and jsconfig files of a folder, with those that they refer to or extend. */
export function compilerConfigsIn(context: FileContext, folder: Folder): string[] {
  return mainConfigsIn(folder)
    .flatMap((path) => withReferences(context, path))
    .flatMap((path) => extendedBy(context, path));
}

const mainConfigsIn = (folder: Folder): string[] =>
  ['tsconfig.json', 'jsconfig.json']
    .filter((name) => folder.has(name))
    .map((name) => childOf(folder.path, name));

// Vite's and Vue's templates keep the options in a referenced tsconfig.app.json.
function withReferences(context: FileContext, path: string): string[] {
  const referenced = [readConfig(context.project, path).data.references]
    .flat()
    .flatMap((reference) => textsIn(dataIn(reference).path))
    .filter((file) => file.endsWith('.json'))
    .map((file) => resolvePath(folderOf(path), file));
  return [path, ...referenced];
}

function compilerAliases(context: FileContext, path: string): DeclaredAlias[] {
  return withReferences(context, path).flatMap((file) => {
    const chain = extendedBy(context, file);
    const [paths, baseUrl] = ['paths', 'baseUrl'].map((name) =>
      chain
        .map((each) => ({
          file: each,
          value: dataIn(readConfig(context.project, each).data.compilerOptions)[name],
        }))
        .find(({ value }) => value !== undefined),
    );
    const withConfigDir = (value: unknown): string[] =>
      textsIn(value).map((text) => text.replace('${configDir}', () => folderOf(file)));
    const base = baseUrl && resolvePath(folderOf(baseUrl.file), ...withConfigDir(baseUrl.value));
    return [
      ...(paths
        ? aliasesIn(paths.value, base ?? folderOf(paths.file), paths.file, withConfigDir)
        : []),
      ...(baseUrl && base ? aliasesIn({ '*': '*' }, base, baseUrl.file, textsIn) : []),
    ];
  });
}

/** A tsconfig file and those that it extends. An earlier one overrides a later one. */
function extendedBy(context: FileContext, path: string, chain: string[] = []): string[] {
  if (chain.includes(path) || chain.length > MAX_EXTENDED) return chain;
  chain.push(path);
  for (const name of textsIn(readConfig(context.project, path).data.extends).reverse()) {
    const found = [name, `${name}.json`, `${name}/tsconfig.json`]
      .map((each) =>
        /^[./]/.test(each)
          ? resolvePath(folderOf(path), each)
          : context.project.resolvePackage(each, path),
      )
      .find((file) => file?.endsWith('.json') && context.project.entryAt(file));
    if (found) extendedBy(context, found, chain);
  }
  return chain;
}
