import type { Folder } from '../../files/folders.js';
import { pathFrom } from '../../files/paths.js';
import { reachableTypes } from '../../graphql-ruby/schema.js';
import { serverInSetting, serversFor } from '../../project/ruby-servers/index.js';
import { settingsOf } from '../../project/settings.js';
import type { ProjectContext } from '../../syntax/types.js';
import { schemasOf } from '../ruby-schemas.js';
import type { Diagnosis } from './model.js';

export function rubySchemasFor(
  context: ProjectContext,
  above: readonly Folder[],
): Diagnosis['rubySchemas'] {
  const named = serverInSetting(context);
  const servers = named
    ? [named]
    : settingsOf(context).discover
      ? serversFor(context.project, above)
      : [];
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
