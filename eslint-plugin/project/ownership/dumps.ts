import { memoize } from '../../common/memoize.js';
import { indexer } from '../../files/file-index.js';
import { pathFrom } from '../../files/paths.js';
import { treeAt, type Tree } from '../../files/tree.js';
import { fileNameOf } from '../../host/paths.js';
import type { FileContext } from '../../syntax/types.js';
import { lintedPathOf, packageFolderOf } from '../linted-file.js';
import { outlinesUnder } from '../schemas/from-usual-places.js';
import { isTestPath } from './marks.js';

// A server that is written in SDL may keep a printed copy of its whole schema beside the modules.

const SCRIPT = /\.[cm]?[jt]s$/;
const PRINTS = /\bprint(?:Schema\w*|SubgraphSchema)?\(/;
const NAMED_SDL = /[\w.-]+\.(?:graphqls?|gql)(?=['"`])/g;

const outputsOf = indexer((text) =>
  text.includes('writeFile') && PRINTS.test(text) && !text.includes('readFile')
    ? structuredClone(text.match(NAMED_SDL) ?? undefined)
    : undefined,
);
const scriptsIn = memoize(({ files }: Tree, folder: string) =>
  files.filter((path) => SCRIPT.test(path) && !isTestPath(pathFrom(folder, path))),
);

/** What shows that the linted file, a whole schema, was printed from other files of its package. */
export function originOfDump(context: FileContext): string | undefined {
  const { project, cwd } = context;
  const [path, folder] = [lintedPathOf(context), packageFolderOf(context)];
  const outlines = outlinesUnder(project, folder);
  const own = new Set(outlines.get(path)?.types);
  // A module has a part of the types. A file that has them all may be a copy of this one.
  const modules = [...outlines].filter(
    ([other, { types }]) =>
      other !== path && types.length < own.size && types.every((name) => own.has(name)),
  );
  const shared = new Set(modules.flatMap(([, { types }]) => types));
  if (own.size > 0 && shared.size === own.size && modules.some(([, { hasRoot }]) => hasRoot)) {
    return `other files, such as ${pathFrom(cwd, modules[0]?.[0] ?? '')}, define each of its types`;
  }
  const writers = outputsOf(project, folder, scriptsIn(treeAt(project, folder), folder));
  const [writer] = [...writers].find(([, names]) => names.includes(fileNameOf(path))) ?? [];
  return writer && `${pathFrom(cwd, writer)} writes it`;
}
