import { isGlob, matchesGlob } from '../files/globs.js';
import { isInside } from '../files/paths.js';
import { eslintArguments } from '../host/command-line.js';
import { resolvePath } from '../host/paths.js';
import { perFile } from '../syntax/per-file.js';
import type { FileContext } from '../syntax/types.js';
import { lintedPathOf } from './linted-file.js';

// ESLint tells a rule of one file only. This works out, as far as it can, which others a run has.

/** The key in ESLint's `settings` under which `withGuiderail` leaves the globs of the whole config. */
export const SCOPE_SETTING = Symbol('scope');

export interface LintScope {
  /** What the configs bring into a run: the files that match all globs of one list. */
  readonly files: readonly (readonly string[])[];
  /** The global ignores, in order. */
  readonly ignores: readonly string[];
}

const WITHOUT_CONFIG: LintScope = {
  files: [['**/*.{js,jsx,mjs,cjs,ts,tsx,mts,cts,vue,graphql,graphqls,gql,rb}']],
  ignores: [],
};

// An option's value may be taken for a path, which only widens the run.
const pathsOfRun = perFile((context): readonly string[] | undefined => {
  const paths = eslintArguments()?.filter((argument) => argument && !argument.startsWith('-'));
  return paths?.some((path) => isNamedBy(context, path, lintedPathOf(context))) ? paths : undefined;
});

function isNamedBy({ cwd }: FileContext, given: string, path: string): boolean {
  return (
    isInside(resolvePath(cwd, given), path) || (isGlob(given) && matchesGlob(cwd, given, path))
  );
}

/** Whether the run that lints this file also lints the one at `path`. */
export function isInRun(context: FileContext, path: string): boolean {
  const { cwd, settings } = context;
  const { files, ignores } =
    (settings as { [SCOPE_SETTING]?: LintScope })[SCOPE_SETTING] ?? WITHOUT_CONFIG;
  const ignore = ignores.findLast((glob) => matchesGlob(cwd, glob.replace(/^!/, ''), path));
  return (
    isInside(cwd, path) &&
    (pathsOfRun(context)?.some((given) => isNamedBy(context, given, path)) ?? true) &&
    files.some((globs) => globs.every((glob) => matchesGlob(cwd, glob, path))) &&
    (!ignore || ignore.startsWith('!'))
  );
}
