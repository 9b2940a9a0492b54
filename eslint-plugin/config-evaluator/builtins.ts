/* The few functions of JavaScript, Node and VitePress that configs build their settings with. */
import {
  fileURLToPath,
  folderOf,
  isAbsolute,
  joinPaths,
  resolvePath,
  SEPARATOR,
} from '../host/paths.js';
import {
  Callable,
  Fields,
  fieldsFrom,
  isList,
  isTruthy,
  plainText,
  stringOf,
  Text,
  Unknown,
  type Field,
  type Value,
} from './values.js';

const STRING_METHODS = new Set([
  ...['endsWith', 'includes', 'indexOf', 'replace', 'replaceAll', 'slice', 'split'],
  ...['startsWith', 'substring', 'toLowerCase', 'trim'],
]);

/** The result of `receiver.name(...args)`, or undefined for a method that is not known here. */
export function callMethod(receiver: Value, name: string, args: readonly Value[]): Value {
  if (isList(receiver)) return callListMethod(receiver, name, args);
  if (receiver instanceof RegExp && name === 'test') {
    return withPlainValues((text: string) => text.search(receiver) >= 0, args);
  }
  if (!(receiver instanceof Text && STRING_METHODS.has(name))) return undefined;
  const method = Reflect.get(String.prototype, name) as (...args: unknown[]) => unknown;
  return withPlainValues((...plain) => method.apply(receiver.value, plain), args);
}

function callListMethod(list: readonly Value[], name: string, args: readonly Value[]): Value {
  if (name === 'concat') return [...list, ...args.flat()];
  if (name === 'flat') return list.flat();
  if (['sort', 'toSorted', 'reverse', 'toReversed'].includes(name)) return list;

  const [callback] = args;
  if (!(callback instanceof Callable)) return undefined;
  const results = list.map((item, index) =>
    item instanceof Unknown ? item : callback.call([item, index]),
  );
  const truths = results.map(isTruthy);
  if (name === 'map') return results;
  if (name === 'flatMap') return results.flat();
  if (name === 'filter') {
    return list.flatMap((item, index) => {
      if (truths[index] === undefined) return [new Unknown()];
      return truths[index] ? [item] : [];
    });
  }
  return name === 'some' && !truths.includes(undefined) ? truths.includes(true) : undefined;
}

/** Calls a function of strings, numbers and patterns, if every argument is one. */
function withPlainValues(compute: (...args: never[]) => unknown, args: readonly Value[]): Value {
  const plain = args.map((arg) =>
    typeof arg === 'number' || arg instanceof RegExp ? arg : stringOf(arg),
  );
  if (plain.includes(undefined)) return new Unknown();
  const toValue = (result: unknown): Value => {
    if (Array.isArray(result)) return result.map(toValue);
    return typeof result === 'string' ? plainText(result) : (result as number | boolean);
  };
  try {
    return toValue(compute(...(plain as never[])));
  } catch {
    return new Unknown();
  }
}

const plain = (compute: (...args: never[]) => unknown): Callable =>
  new Callable((args) => withPlainValues(compute, args));

const identity = new Callable(([config]) => config);

/** As VitePress merges `extends`: lists are joined, and objects merged. */
export function mergeConfigs(base: Value, own: Value): Value {
  if (own === undefined || own === null) return base;
  if (isList(base) && isList(own)) return [...base, ...own];
  if (!(base instanceof Fields && own instanceof Fields)) return own;
  const merged = new Map<string, Field>(base.fields);
  for (const [key, field] of own.fields) {
    const value = (): Value => mergeConfigs(base.fields.get(key)?.value(), field.value());
    merged.set(key, { ...field, value });
  }
  return new Fields(merged);
}

/** What is known of the process that loads a config. */
export interface Surroundings {
  /** With this, the config is taken to run in that folder, with no environment variable set. */
  readonly workingDirectory?: string;
  resolvePackage?(specifier: string, importer: string): string | undefined;
}

function packagesIn({ workingDirectory }: Surroundings): Record<string, Record<string, Value>> {
  const path = {
    dirname: plain(folderOf),
    join: plain((...paths: string[]) => joinPaths(...paths).replaceAll(SEPARATOR, '/')),
    resolve: plain((...given: string[]) => {
      const paths = workingDirectory ? [workingDirectory, ...given] : given;
      if (!paths.some((each) => isAbsolute(each))) throw new Error('The path is relative.');
      return resolvePath(...paths);
    }),
  };
  return {
    vitepress: {
      defineConfig: identity,
      defineConfigWithTheme: identity,
      defineAdditionalConfig: identity,
      mergeConfig: new Callable(([base, own]) => mergeConfigs(base, own)),
    },
    path,
    pathe: path,
    url: {
      fileURLToPath: new Callable(([url]) =>
        withPlainValues(fileURLToPath, [
          url instanceof Fields ? url.fields.get('href')?.value() : url,
        ]),
      ),
    },
    ...(workingDirectory && {
      process: { cwd: plain(() => workingDirectory), env: fieldsFrom({}) },
    }),
  };
}

/** An export of a package, or all of them for `*` and `default`. */
export function packageExport(surroundings: Surroundings, specifier: string, name: string): Value {
  const [packages, key] = [packagesIn(surroundings), specifier.replace(/^node:/, '')];
  const exports = Object.hasOwn(packages, key) ? packages[key] : undefined;
  if (exports && (name === '*' || name === 'default')) return fieldsFrom(exports);
  return exports && Object.hasOwn(exports, name) ? exports[name] : new Unknown();
}

export const GLOBALS: Record<string, Value> = {
  undefined,
  Boolean: new Callable(([value]) => {
    const isKnown = !(value instanceof Unknown);
    // `.filter(Boolean)` leaves the items that a condition may add.
    return isTruthy(value) ?? (isKnown || new Unknown());
  }),
  Object: fieldsFrom({ freeze: identity }),
  RegExp: plain((source: string, flags?: string) => new RegExp(source, flags)),
  URL: new Callable((args) => {
    const partOf = (name: 'href' | 'pathname'): Value =>
      withPlainValues((url: string, base?: string) => new URL(url, base)[name], args);
    const href = partOf('href');
    return href instanceof Text ? fieldsFrom({ href, pathname: partOf('pathname') }) : href;
  }),
};
