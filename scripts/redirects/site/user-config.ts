import { mergeConfigs } from '../../../eslint-plugin/config-evaluator/builtins.js';
import type { Modules } from '../../../eslint-plugin/config-evaluator/modules.js';
import {
  Callable,
  Either,
  Fields,
  memberOf,
  Unknown,
  type Value,
} from '../../../eslint-plugin/config-evaluator/values.js';
import type { Disk } from '../files/disk.js';

const CONFIG_FILES = ['js', 'ts', 'mjs', 'mts'].flatMap((extension) => [
  `config/index.${extension}`,
  `config.${extension}`,
]);
const MAX_WRAPPERS = 30;

/** The config file that VitePress would load for the project in a folder. */
export function configFileIn(disk: Disk, project: string): string | undefined {
  const folder = project === '.' ? '.vitepress' : `${project}/.vitepress`;
  return CONFIG_FILES.map((name) => `${folder}/${name}`).find(
    (path) => disk.kindOf(path) === 'file',
  );
}

/** The config object that a file exports, with what it `extends` merged in. */
export function configIn(modules: Modules, path: string): Fields | undefined {
  return unwrap(modules.defaultExportOf(path), 0);
}

/** A call such as `withPwa(config)` is taken to keep the settings of the config that it is given. */
function unwrap(value: Value, depth: number): Fields | undefined {
  if (depth > MAX_WRAPPERS) return undefined;
  const inner = (each: Value): Fields | undefined => unwrap(each, depth + 1);
  if (value instanceof Callable) return inner(value.call([new Unknown()]));
  if (value instanceof Unknown || value instanceof Either) {
    for (const each of value instanceof Unknown ? value.args : value.options) {
      const config = inner(each);
      if (config) return config;
    }
  }
  if (!(value instanceof Fields)) return undefined;
  return mergeConfigs(inner(memberOf(value, 'extends')), value) as Fields;
}
