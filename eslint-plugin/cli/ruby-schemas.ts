import { uniqueBy } from '../common/collections.js';
import type { ClassIndex } from '../graphql-ruby/class-index.js';
import type { Server } from '../project/ruby-servers/server.js';
import type { RubyModule } from '../ruby/interpreter/values.js';
import type { ProjectContext } from '../syntax/types.js';

export interface RubySchema {
  readonly index: ClassIndex;
  readonly module: RubyModule;
}

/** The schema classes of these servers. An engine's, which its host has too, counts once. */
export function schemasOf(context: ProjectContext, servers: Iterable<Server>): RubySchema[] {
  const all = [...servers].flatMap((server) => {
    const index = server.indexFor(context);
    return index.schemas.map((module) => ({ index, module }));
  });
  return uniqueBy(all, ({ module }) => `${module.site?.file.path} ${module.name}`);
}
