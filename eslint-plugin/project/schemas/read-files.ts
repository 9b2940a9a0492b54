import { partFromJson } from '../../api-schema/from-json.js';
import { partFromSdl } from '../../api-schema/from-sdl.js';
import { mergeParts, type SchemaPart } from '../../api-schema/merge.js';
import { schemaOfDraft } from '../../api-schema/schema.js';
import { once } from '../../common/collections.js';
import { memoize } from '../../common/memoize.js';
import { spanOf } from '../../documents/model.js';
import { indexer } from '../../files/file-index.js';
import type { Project } from '../../files/project.js';
import { parseGraphQL } from '../../parsers/graphql-syntax.js';
import { ParseError } from '../../parsers/parse-error.js';
import { positionsIn } from '../../syntax/lines.js';
import { sourcesAt } from '../modules/stored-sources.js';
import type { SchemaOrProblem } from './source.js';

type Part = SchemaPart | { readonly problem: string };

function failureAt(error: unknown, path: string): { problem: string } {
  const place = error instanceof ParseError ? `:${error.lineNumber}:${error.column}` : '';
  return { problem: `cannot read ${path}${place}: ${(error as Error).message}` };
}

function partIn(text: string, path: string, project: Project): Part {
  if (/\.[cm]?[jt]sx?$/.test(path)) {
    const definitions = sourcesAt(project, path).flatMap(({ ast }) => ast.definitions);
    return partFromSdl(definitions, () => ({ path }));
  }
  try {
    if (/\.json$/i.test(path) || /^\s*\{\s*"/.test(text)) return partFromJson(text, path);
    const positions = once(() => positionsIn(text));
    return partFromSdl(parseGraphQL(text).definitions, (node) => ({
      path,
      line: positions()(spanOf(node)[0]).line,
    }));
  } catch (error) {
    return failureAt(error, path);
  }
}

function merge(parts: readonly Part[], label: string): SchemaOrProblem {
  const failed = parts.find((part) => 'problem' in part);
  if (failed) return failed;
  const draft = mergeParts(parts as SchemaPart[]);
  return [...draft.all(true)].some(({ kind }) => /^(?:object|interface|union)$/.test(kind))
    ? { schema: schemaOfDraft(draft) }
    : { problem: `cannot read ${label}: it defines no object type` };
}

const partsOf = indexer(partIn, failureAt);
const merged = memoize((parts: ReadonlyMap<string, Part>, label: string) =>
  merge([...parts.values()], label),
);

/** One schema from SDL, introspection JSON or scripts. `label` names the set of files, now and later. */
export function readSchemaFiles(
  project: Project,
  files: readonly string[],
  label: string,
): SchemaOrProblem {
  // One file may be named in several ways, and is read once.
  const name = files.length === 1 ? `${files[0]}` : label;
  return merged(partsOf(project, name, files), name);
}
