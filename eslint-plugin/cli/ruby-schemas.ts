import type { RubyModule } from '../project/ruby-index/evaluation/values.js';
import type { RubyIndex } from '../project/ruby-index/ruby-index.js';
import type { Server } from '../project/ruby-index/server.js';
import { uniqueBy } from '../syntax/collections.js';
import type { FileContext } from '../syntax/types.js';

export interface RubySchema {
  readonly index: RubyIndex;
  readonly module: RubyModule;
}

/** The schema classes of these servers. An engine's, which its host has too, counts once. */
export function schemasOf(context: FileContext, servers: Iterable<Server>): RubySchema[] {
  const all = [...servers].flatMap((server) => {
    const index = server.indexFor(context);
    return index.schemas.map((module) => ({ index, module }));
  });
  return uniqueBy(all, ({ module }) => `${module.site?.file.path} ${module.name}`);
}
