import type { Folder } from '../../files/folders.js';
import { pathFrom } from '../../files/paths.js';
import { reachableTypes } from '../../graphql-ruby/schema.js';
import { serverInSetting, serversFor } from '../../project/ruby-servers/index.js';
import type { Server } from '../../project/ruby-servers/server.js';
import { settingsOf } from '../../project/settings.js';
import type { ProjectContext } from '../../syntax/types.js';
import { schemasOf } from '../ruby-schemas.js';
import type { Diagnosis } from './model.js';

export function serversAbove(context: ProjectContext, above: readonly Folder[]): Server[] {
  const named = serverInSetting(context);
  if (named) return [named];
  return settingsOf(context).discover ? [...serversFor(context.project, above)] : [];
}

export function rubySchemasOf(
  context: ProjectContext,
  servers: readonly Server[],
): Diagnosis['rubySchemas'] {
  return schemasOf(context, servers).map(({ index, module }) => {
    const types = [...reachableTypes(index.interpreter, module, true).values()];
    return {
      name: module.name ?? '',
      file: pathFrom(context.cwd, module.site?.file.path ?? ''),
      types: types.length,
      openTypes: types.filter(({ isOpen }) => isOpen).length,
    };
  });
}
