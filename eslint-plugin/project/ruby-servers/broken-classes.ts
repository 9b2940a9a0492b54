import { memoize } from '../../common/memoize.js';
import { brokenFile, type BrokenFile } from '../../files/broken-file.js';
import type { ClassIndex } from '../../graphql-ruby/class-index.js';
import { concernsGraphQL, declaresSchema, mentionsGraphQL } from '../../graphql-ruby/files.js';
import { OPERATIONS, rootOf } from '../../graphql-ruby/schema.js';
import type { SourceFile } from '../../ruby/sources/source-file.js';
import type { ProjectContext } from '../../syntax/types.js';
import type { Server } from './server.js';

function brokenAmong(files: Iterable<SourceFile>): BrokenFile[] {
  return [...new Set(files)].flatMap(({ path, text, content: { error } }) =>
    error ? brokenFile(path, error, text) : [],
  );
}

// Parsing every class would cost more than the lint. A syntax error that this misses leaves one type open.
const likelyBrokenIn = memoize((index: ClassIndex): BrokenFile[] => {
  const { files } = index.sources;
  const roots = index.schemas.flatMap((schema) =>
    OPERATIONS.flatMap((each) => rootOf(index.interpreter, schema, each) ?? []),
  );
  const ofRoots = roots
    .flatMap(({ module, unread }) => (module ?? unread)?.ancestors ?? [])
    .flatMap(({ gaps }) => gaps.flatMap(({ site }) => site?.file ?? []));
  return brokenAmong([
    ...files.filter((file) => concernsGraphQL(file) && (declaresSchema(file) || file.looksBroken)),
    ...ofRoots,
  ]);
});

/** The files of a server that cannot be read. Only `isThorough` parses them all. */
export function brokenClassesOf(
  context: ProjectContext,
  server: Server,
  isThorough = false,
): BrokenFile[] {
  const index = server.indexFor(context);
  const unreadable = [...server.files.unreadable.values()].filter(({ path }) =>
    mentionsGraphQL(path, ''),
  );
  return [
    ...likelyBrokenIn(index),
    ...unreadable,
    ...(isThorough ? brokenAmong(index.sources.files.filter(concernsGraphQL)) : []),
  ];
}
