import { exceptionsIn, pointersIn, type ConfigFormat, type Declaration } from '../model.js';
import { dataIn, textsIn, type Data } from '../read-data.js';
import { outputsOf } from './codegen.js';

export const graphqlConfig: ConfigFormat = {
  tool: 'graphql-config',
  fileName:
    /^(?:\.graphql(?:rc|config)|(?:\.graphql(?:rc|config)|graphql\.config)\.(?:[cm]?[jt]s|json|ya?ml|toml))$/,
  packageKey: 'graphql',
  read(data) {
    if (!data.projects) return [projectIn(data)];
    return Object.entries(dataIn(data.projects)).map(([name, project]) => ({
      name,
      ...projectIn(dataIn(project)),
    }));
  },
};

// `schemaPath`, `includes` and `excludes` are the spellings of .graphqlconfig.
function projectIn(project: Data): Declaration {
  const included = [
    ...pointersIn(project.documents),
    ...textsIn(project.include ?? project.includes),
  ];
  return {
    schema: pointersIn(project.schema ?? project.schemaPath),
    documents: [...included, ...exceptionsIn(project.exclude ?? project.excludes)],
    outputs: outputsOf(dataIn(dataIn(project.extensions).codegen)),
  };
}
