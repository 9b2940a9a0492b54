import { cached } from '../common/collections.js';
import { Project } from '../files/project.js';
import { workingTree } from '../host/working-tree.js';
import type { FileContext } from '../syntax/types.js';

/** The key in ESLint's `settings` under which a host, such as the playground, gives its own project. */
export const PROJECT_SETTING = Symbol('project');

type RuleContext = Omit<FileContext, 'project' | 'models'>;

// ESLint gives a plugin no place for state that outlasts a file, so this is the only such state.
const projects = new Map<string, Project>();
// It lints one file at a time. A WeakMap would keep every file's tree until a full garbage collection.
let latest: { tree: unknown; file: FileContext } | undefined;

const projectAt = (cwd: string): Project =>
  cached(projects, cwd, () => new Project(workingTree, cwd, 'polled'));

/** For a processor, which ESLint tells nothing but the text and its path. */
export const latestProject = (): Project => latest?.file.project ?? projectAt('');

/** The one context that all rules share in a lint. */
export function fileContextOf(context: RuleContext): FileContext {
  const { sourceCode, filename, settings } = context;
  // The tree tells files apart: oxlint hands over the same `sourceCode` object for each.
  const tree = sourceCode.ast;
  if (
    tree === latest?.tree &&
    filename === latest.file.filename &&
    settings === latest.file.settings
  ) {
    return latest.file;
  }
  const { cwd, physicalFilename } = context;
  const project = (settings as { [PROJECT_SETTING]?: Project })[PROJECT_SETTING] ?? projectAt(cwd);
  project.beginLint(filename);
  const file = {
    project,
    cwd,
    filename,
    physicalFilename,
    settings,
    sourceCode,
    models: new Map(),
  };
  latest = { tree, file };
  return file;
}
