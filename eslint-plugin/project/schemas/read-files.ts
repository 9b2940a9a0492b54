import { partFromJson } from '../../api-schema/from-json.js';
import { partFromSdl } from '../../api-schema/from-sdl.js';
import { mergeParts, type SchemaPart } from '../../api-schema/merge.js';
import { schemaOfDraft } from '../../api-schema/schema.js';
import { once } from '../../common/collections.js';
import { memoize } from '../../common/memoize.js';
import { spanOf } from '../../documents/model.js';
import {
  brokenFile,
  hasConflict,
  placeOfBroken,
  type BrokenFile,
} from '../../files/broken-file.js';
import { indexer } from '../../files/file-index.js';
import type { Project } from '../../files/project.js';
import { isGraphQLPath } from '../../parsers/file-kind.js';
import { parseGraphQL } from '../../parsers/graphql-syntax.js';
import { positionsIn } from '../../syntax/lines.js';
import { sourcesAt } from '../modules/stored-sources.js';
import type { SchemaOrProblem } from './source.js';

type Part = SchemaPart | BrokenFile;

function partIn(text: string, path: string, project: Project): Part {
  if (/\.[cm]?[jt]sx?$/.test(path)) {
    if (hasConflict(text)) return brokenFile(path, new SyntaxError(), text);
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
    return brokenFile(path, error, text);
  }
}

function merge(parts: ReadonlyMap<string, Part>, label: string): SchemaOrProblem {
  const broken = [...parts.values()].filter((part) => 'cause' in part);
  const [first] = broken;
  if (first) return { problem: `cannot read ${placeOfBroken(first)}: ${first.cause}`, broken };
  const draft = mergeParts([...parts.values()] as SchemaPart[]);
  const types = [...draft.all(true)];
  if (types.some(({ kind }) => /^(?:object|interface|union)$/.test(kind)))
    return { schema: schemaOfDraft(draft) };
  // A dump that fails leaves an empty file.
  const [path = '', other] = parts.keys();
  const cause = 'it defines no object type';
  const isEmptyDump = types.length === 0 && !other && isGraphQLPath(path);
  return {
    problem: `cannot read ${label}: ${cause}`,
    broken: isEmptyDump ? [{ path, cause, isSyntax: false }] : [],
  };
}

const partsOf = indexer<Part>(partIn, (error, path) => brokenFile(path, error));
const merged = memoize(merge);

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
