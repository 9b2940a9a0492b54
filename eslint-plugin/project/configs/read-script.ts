import type { Entry } from '../../common/file-system.js';
import { memoize } from '../../common/memoize.js';
import { createModules } from '../../config-evaluator/modules.js';
import {
  Callable,
  Either,
  Fields,
  isList,
  isTruthy,
  optionsOf,
  Text,
  Unknown,
  type Value,
} from '../../config-evaluator/values.js';
import type { Project } from '../../files/project.js';
import { readText } from '../../files/read.js';
import type { Watch } from '../../files/watch.js';
import { fileNameOf, folderOf, resolvePath } from '../../host/paths.js';

/** Stands for what only running the file would tell. It is no valid path, so it names no file. */
const COMPUTED = '${computed}';

const MAX_WRAPPERS = 30;

/** What a JavaScript or TypeScript config file exports, as far as it can be told without running it. */
export function exportedDataOf(project: Project, path: string, watch: Watch): unknown {
  const [root, name] = [folderOf(path), fileNameOf(path)];
  const entryAt = (file: string): Entry | undefined => watch.add(resolvePath(root, file));
  const modules = createModules({
    root,
    workingDirectory: root,
    resolvePackage: (specifier, importer) => project.resolvePackage(specifier, importer),
    kindOf: (file) => (entryAt(file)?.isFolder === false ? 'file' : undefined),
    read: (file) => ({
      path: file,
      text: readText(project, resolvePath(root, file), entryAt(file)),
    }),
  });
  let config = modules.defaultExportOf(name);
  const cause = modules.unreadable.get(name);
  if (cause !== undefined) throw new SyntaxError(cause);
  // `defineConfig(config)`, or a function that returns it.
  for (let depth = 0; depth < MAX_WRAPPERS; depth++) {
    if (config instanceof Unknown) config = config.args[0];
    else if (config instanceof Callable) config = config.call([new Unknown()]);
  }
  return dataOf(config);
}

function dataOf(value: Value): unknown {
  if (value instanceof Text) return value.value;
  if (value instanceof Fields || isList(value)) return containerOf(value);
  if (value instanceof Either) {
    // `options.schema ?? 'schema.graphql'`
    const [known, other] = optionsOf(value).filter(isTruthy);
    return other === undefined ? dataOf(known) : COMPUTED;
  }
  return typeof value === 'number' || typeof value === 'boolean' || value === null
    ? value
    : COMPUTED;
}

// Members are read on demand, since an object may hold itself.
const containerOf = memoize((value: Fields | readonly Value[]): unknown => {
  if (isList(value)) return value.map(dataOf);
  const data = value.hasUnknownKey ? { [COMPUTED]: COMPUTED } : {};
  for (const [key, field] of value.fields) {
    Object.defineProperty(data, key, {
      enumerable: true,
      configurable: true,
      get: () => dataOf(field.value()),
    });
  }
  return data;
});
