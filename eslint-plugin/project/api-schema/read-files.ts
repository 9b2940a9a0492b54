import type { DefinitionNode, DocumentNode } from 'graphql';
import { parseGraphQL } from '../../parsers/graphql-syntax.js';
import { ParseError } from '../../parsers/parse-error.js';
import { cached } from '../../syntax/collections.js';
import type { FileContext } from '../../syntax/types.js';
import { watchedReader } from '../files/cache.js';
import { FileIndex } from '../files/file-index.js';
import { sourcesAt } from '../modules/stored-sources.js';
import { schemaFromJson } from './from-json.js';
import { schemaFromSdl } from './from-sdl.js';
import type { ApiSchema, Reading } from './model.js';

type Part = readonly DefinitionNode[] | ApiSchema | { readonly problem: string };

function failureAt(path: string, error: unknown): { problem: string } {
  const place = error instanceof ParseError ? `:${error.lineNumber}:${error.column}` : '';
  return { problem: `cannot read ${path}${place}: ${(error as Error).message}` };
}

function partIn(text: string, path: string): Part {
  if (/\.[cm]?[jt]sx?$/.test(path)) return sourcesAt(path).flatMap(({ ast }) => ast.definitions);
  try {
    const isJson = /\.json$/i.test(path) || /^\s*\{\s*"/.test(text);
    return isJson ? schemaFromJson(text) : parseGraphQL(text).definitions;
  } catch (error) {
    return failureAt(path, error);
  }
}

function merge(parts: readonly Part[], label: string): Reading {
  const failed = parts.find((part) => 'problem' in part);
  if (failed) return failed;
  const definitions = parts.flatMap((part) => ('length' in part ? part : []));
  const introspected = parts.filter((part) => 'types' in part);
  const schema = schemaFromSdl({ definitions } as unknown as DocumentNode, introspected);
  return [...schema.types.values()].some(({ kind }) => kind !== 'leaf')
    ? { schema }
    : { problem: `cannot read ${label}: it defines no object type` };
}

const readOne = watchedReader((text, path) => merge([partIn(text, path)], path));

interface Merged {
  readonly index: FileIndex<Part>;
  version?: number;
  reading?: Reading;
}

const mergedByKey = new Map<string, Merged>();

/** One schema from SDL, introspection JSON or scripts. `label` names the set of files, now and later. */
export function readSchemaFiles(
  context: FileContext,
  files: readonly string[],
  label: string,
): Reading {
  const [only, second] = files;
  if (only !== undefined && second === undefined) {
    try {
      return readOne(context, only);
    } catch (error) {
      return failureAt(only, error);
    }
  }
  const merged = cached(mergedByKey, label, (): Merged => ({ index: new FileIndex(partIn) }));
  const { version, summaries } = merged.index.update(context, files);
  if (!merged.reading || merged.version !== version) {
    merged.version = version;
    merged.reading = merge([...summaries.values()], label);
  }
  return merged.reading;
}
