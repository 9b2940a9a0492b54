import { folderOf, resolvePath } from '../../host/paths.js';
import type { FileContext } from '../../syntax/types.js';
import { GITLAB_ALIASES, SettingError, settingsOf } from '../settings.js';
import { declaredAliasesOf, expandDeclaredAlias } from './declared-aliases.js';
import { graphqlFileEndingLike } from './undeclared-aliases.js';

const SCRIPT_ENDINGS = ['.js', '.ts', '.mjs', '.mts', '.cjs', '.cts', '.jsx', '.tsx'];
const ENDINGS = [
  '',
  ...SCRIPT_ENDINGS,
  '.graphql',
  '.gql',
  ...SCRIPT_ENDINGS.map((ending) => `/index${ending}`),
];

/** The file that `specifier` names in `importer`: by a relative path, an alias or a package. */
export function resolveImport(
  context: FileContext,
  importer: string,
  specifier: string,
): string | undefined {
  const importerPath = resolvePath(context.cwd, importer);
  const besideImporter = (): string | undefined =>
    fileAt(context, resolvePath(folderOf(importerPath), specifier));
  if (/^\.{0,2}\/|^\.{1,2}$/.test(specifier)) return besideImporter();

  const aliased = expandAlias(context, specifier);
  if (aliased) return fileAt(context, aliased);
  for (const path of expandDeclaredAlias(declaredAliasesOf(context, importerPath), specifier)) {
    const file = fileAt(context, path);
    if (file) return file;
  }
  const inPackage = context.project.resolvePackage(specifier, importerPath);
  if (inPackage || !/\.(?:graphql|gql)$/.test(specifier)) return inPackage;
  // Some GraphQL loaders take a bare name for a file in the same folder.
  return besideImporter() ?? graphqlFileEndingLike(context, specifier);
}

function fileAt(context: FileContext, path: string): string | undefined {
  const isFile = (candidate: string): boolean =>
    context.project.entryAt(candidate)?.isFolder === false;
  const ending = ENDINGS.find((candidate) => isFile(path + candidate));
  if (ending !== undefined) return resolvePath(path + ending);
  // TypeScript imports a `.ts` file by its compiled name.
  return [path.replace(/js(x?)$/, 'ts$1'), path.replace(/js$/, 'tsx')].find(isFile);
}

function expandAlias(context: FileContext, specifier: string): string | undefined {
  // `@/` and tsconfig's `@/*` both mean `@`.
  const trim = (path: string): string => path.replace(/\/\*?$/, '');
  const [match] = Object.entries(settingsOf(context).aliases)
    .filter(([prefix]) => `${specifier}/`.startsWith(`${trim(prefix)}/`))
    .sort(([first], [second]) => trim(second).length - trim(first).length);
  if (!match) return undefined;

  const [prefix, folder] = match;
  const root = resolvePath(context.cwd, trim(folder));
  // A user of the gitlab preset may want its style and not have its folders.
  if (!context.project.entryAt(root) && GITLAB_ALIASES[prefix] !== folder) {
    throw new SettingError('aliases', `"${prefix}" stands for ${root}, which does not exist.`);
  }
  return resolvePath(root, `.${specifier.slice(trim(prefix).length)}`);
}
