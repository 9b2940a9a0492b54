import { pointersIn, type ConfigFormat, type Declaration } from '../model.js';
import { dataIn, textsIn, type Data } from '../read-data.js';

export const codegen: ConfigFormat = {
  tool: 'GraphQL Code Generator',
  fileName:
    /^(?:\.codegenrc|(?:\.codegenrc|(?:graphql[.-])?codegen(?:\.config)?)\.(?:[cm]?[jt]s|json|ya?ml))$/,
  packageKey: 'codegen',
  read(data) {
    const schema = pointersIn(data.schema);
    const documents = pointersIn(data.documents);
    const ofOutputs = Object.entries(dataIn(data.generates)).flatMap(
      ([name, output]): Declaration[] => {
        const own = pointersIn(dataIn(output).schema);
        const ownDocuments = pointersIn(dataIn(output).documents);
        if (own.length + ownDocuments.length === 0) return [];
        return [{ name, schema: [...schema, ...own], documents: [...documents, ...ownDocuments] }];
      },
    );
    return [...ofOutputs, { schema, documents, outputs: outputsOf(data) }];
  },
};

export function outputsOf({ generates }: Data): string[] {
  return Object.entries(dataIn(generates)).flatMap(([path, output]) => {
    const { preset, presetConfig } = dataIn(output);
    const [presetName = ''] = textsIn(preset);
    if (presetName.includes('near-operation-file')) {
      const [extension = '.generated.ts'] = textsIn(dataIn(presetConfig).extension);
      // Only a folder of their own tells outputs such as `save.ts` from what people write.
      const folder = textsIn(dataIn(presetConfig).folder)[0]
        ?.split('/')
        .findLast((name) => /\w/.test(name));
      if (folder) return `${path}/**/${folder}/*${extension}`;
      return /^\.?[cm]?[jt]sx?$/.test(extension) ? [] : `${path}/**/*${extension}`;
    }
    if (/\.\w+$/.test(path)) return path;
    // Only these files: people keep their own beside them. Other presets write files to be edited.
    return /client|gql-tag/.test(presetName)
      ? `${path}/{gql,graphql,fragment-masking,index}.{ts,d.ts,js}`
      : [];
  });
}
