// What a file declares, told from its lines, so that only the files that are needed get parsed.

/** Calls that change a class from outside, as in `Types::Query.include Extras`. */
export const PATCH_METHOD =
  /^(?:include|prepend|extend|implements|field|argument|value|orphan_types|class_e(?:val|xec)|(?:prepend|include|extend)_(?:mod|mod_with|if_ee))$/;

const LINE =
  /^([ \t]*)(?:(class|module)[ \t]+((?:::)?[A-Z][\w:]*)(.*)|(end)\b|((?:::)?[A-Z][\w:]*)(?:[ \t]*(?:\|\|)?=(?![=~>])|\.(\w+))|class[ \t]*<<)/gm;
const ANOTHER_ON_LINE = /;\s*(?:class|module)\s|;\s*[A-Z]\w*\s*=/;
const CLOSED_ON_LINE = /[;\s]end\s*(?:#.*)?$/;

export interface Outline {
  /** The full names of its classes, modules and constants. */
  readonly names: readonly string[];
  /** Those of `names` that are assigned a value. */
  readonly assigned: readonly string[];
  /** The last names of the classes that it changes from outside. */
  readonly patched: readonly string[];
}

/** The full name of `path` when it is declared inside the module named `outer`. */
export function qualify(outer: string, path: string): string {
  if (path.startsWith('::')) return path.slice(2);
  if (!outer) return path;
  // In `module Types; class Types::Issue`, the second `Types` is the first.
  const parts = outer.split('::');
  const repeated = path.includes('::') ? parts.lastIndexOf(path.slice(0, path.indexOf(':'))) : -1;
  return [...(repeated === -1 ? parts : parts.slice(0, repeated)), path].join('::');
}

export function lastNameOf(name: string): string {
  return name.slice(name.lastIndexOf(':') + 1);
}

export function outerNameOf(name: string): string {
  return name.slice(0, Math.max(name.lastIndexOf('::'), 0));
}

/** Nothing if the indentation does not show how the declarations nest. */
export function outlineOf(text: string): Outline | undefined {
  const names: string[] = [];
  const assigned: string[] = [];
  const patched: string[] = [];
  const open: { name: string; indent: number }[] = [];
  for (const match of text.matchAll(LINE)) {
    const [, { length: indent } = '', keyword, path = '', rest = '', end, constant, method] = match;
    const outer = open.at(-1);
    if (end) {
      if (outer?.indent === indent) open.pop();
    } else if (method && constant) {
      if (PATCH_METHOD.test(method)) patched.push(lastNameOf(constant));
    } else if (outer && indent <= outer.indent) {
      return undefined;
    } else if (keyword ?? constant) {
      if (ANOTHER_ON_LINE.test(rest)) return undefined;
      const name = qualify(outer?.name ?? '', constant ?? path);
      names.push(name);
      if (constant) assigned.push(name);
      if (keyword && !CLOSED_ON_LINE.test(rest)) open.push({ name, indent });
    }
  }
  return open.length === 0 ? { names, assigned, patched } : undefined;
}
