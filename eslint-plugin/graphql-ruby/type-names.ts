// Finds a type by its GraphQL name without a walk over the whole schema, which parses every class.
import { cached } from '../common/collections.js';
import type { RubyModule, Value } from '../ruby/interpreter/values.js';
import type { SourceFile } from '../ruby/sources/source-file.js';
import type { ClassIndex } from './class-index.js';
import { likelyTypeNamesIn } from './files.js';
import { GEM_FILE } from './gem.js';
import { kindOfClass } from './kinds.js';
import { rootOf } from './schema.js';
import { ask } from './settings.js';
import { typeOf, type TypeReference } from './types.js';

/** What graphql-ruby adds to a class's name for each type that it generates, with the method that does. */
const GENERATORS: Partial<Record<string, string>> = {
  Connection: 'connection_type',
  Edge: 'edge_type',
  Collection: 'collection_type',
  Payload: 'payload_type',
  Input: 'input_type',
};
const SUFFIX = new RegExp(`(?<=.)(?:${Object.keys(GENERATORS).join('|')})$`);
const COMPUTES_NAME =
  /(?:\bdef (?:self\.)?|define_\w*method[ (]:)(?:default_)?graphql_name\b|\bgraphql_name(?:\(| +)(?!['"]\w+['"])[\w'":@]/;

function classesSpelling(index: ClassIndex, name: string): RubyModule[] {
  const files = [...index.sources.files, GEM_FILE];
  return index.classesAmong(files.filter((file) => likelyTypeNamesIn(file).has(name)));
}

/** The type of that name, if just one class spells the name or generates a type that has it. */
export function typeSpelled(index: ClassIndex, name: string): TypeReference | undefined {
  const { interpreter } = index;
  const named = (values: readonly Value[]): TypeReference[] =>
    values.map((value) => typeOf(interpreter, value, true)).filter((type) => type.name === name);
  const generator = GENERATORS[SUFFIX.exec(name)?.[0] ?? ''];
  let types = named(classesSpelling(index, name));
  if (types.length === 0 && generator) {
    const owners = classesSpelling(index, name.replace(SUFFIX, ''));
    types = named(owners.map((owner) => ask(interpreter, owner, generator)));
  }
  return types.length === 1 ? types[0] : undefined;
}

/** False if no object, interface or union can have that name, as with a client-side type. */
export function mayHaveType(index: ClassIndex, name: string): boolean {
  const stems = [name, name.replace(SUFFIX, '')];
  const isSpelledIn = (file: SourceFile): boolean =>
    stems.some(
      (stem) => likelyTypeNamesIn(file).has(stem) || file.referredNames.has(`${stem}Type`),
    );
  return [GEM_FILE, ...index.sources.files].some(isSpelledIn) || computesNames(index);
}

const computing = new WeakMap<SourceFile, boolean>();

function computesNames(index: ClassIndex): boolean {
  const query = index.schemas.flatMap(
    (schema) => rootOf(index.interpreter, schema, 'query')?.module ?? [],
  );
  // A base class may lie outside the indexed folders.
  const bases = query.flatMap(({ ancestors }) => ancestors.flatMap(({ site }) => site?.file ?? []));
  return [...index.sources.files, ...bases]
    .filter(
      (file) => file !== GEM_FILE && cached(computing, file, () => COMPUTES_NAME.test(file.text)),
    )
    .some((file) => {
      const kinds = index.classesAmong([file]).flatMap((module) => kindOfClass(module) ?? []);
      return kinds.length === 0 || kinds.some((kind) => kind !== 'enum' && kind !== 'scalar');
    });
}
