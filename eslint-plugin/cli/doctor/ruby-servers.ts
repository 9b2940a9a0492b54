import { pathFrom } from '../../project/files/paths.js';
import { reachableTypes } from '../../project/ruby-index/graphql/schema.js';
import { serverInSetting, serversNear } from '../../project/ruby-index/index.js';
import { settingsOf } from '../../project/settings.js';
import type { FileContext } from '../../syntax/types.js';
import { schemasOf } from '../ruby-schemas.js';
import type { Diagnosis } from './model.js';

export function rubySchemasFor(context: FileContext): Diagnosis['rubySchemas'] {
  const named = serverInSetting(context);
  const servers = named ? [named] : settingsOf(context).discover ? serversNear(context) : [];
  return schemasOf(context, servers).map(({ index, module }) => {
    const types = [...reachableTypes(index.machine, module, true).values()];
    return {
      name: module.name ?? '',
      file: pathFrom(context.cwd, module.site?.file.path ?? ''),
      types: types.length,
      openTypes: types.filter(({ isOpen }) => isOpen).length,
    };
  });
}
