import { exceptionsIn, type ConfigFormat } from '../model.js';
import { dataIn, textsIn } from '../read-data.js';

export const apollo: ConfigFormat = {
  tool: 'Apollo',
  fileName: /^apollo\.config\.(?:[cm]?[jt]s|json|ya?ml)$/,
  packageKey: 'apollo',
  read(data) {
    const { service = data.service, includes, excludes } = dataIn(data.client);
    const { localSchemaFile, url = dataIn(dataIn(service).endpoint).url } = dataIn(service);
    // A plain string names a graph in Apollo's registry.
    const registered = textsIn(service).map((graph) => `apollo:${graph}`);
    return [
      {
        schema: [...textsIn(localSchemaFile ?? url), ...registered],
        documents: [...textsIn(includes), ...exceptionsIn(excludes)],
      },
    ];
  },
};
