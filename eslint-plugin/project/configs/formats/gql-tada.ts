import { pointersIn, type ConfigFormat } from '../model.js';
import { dataIn, textsIn } from '../read-data.js';

export const gqlTada: ConfigFormat = {
  tool: 'gql.tada',
  fileName: /^tsconfig(?:\.app)?\.json$/,
  read({ compilerOptions }) {
    return [dataIn(compilerOptions).plugins]
      .flat()
      .map(dataIn)
      .filter(({ name }) => name === 'gql.tada/ts-plugin' || name === '@0no-co/graphqlsp')
      .flatMap((plugin) => [plugin.schemas ?? plugin].flat().map(dataIn))
      .map(({ schema, tadaOutputLocation }) => ({
        schema: pointersIn(dataIn(schema).url ?? schema),
        documents: [],
        outputs: textsIn(tadaOutputLocation).filter((path) => path.endsWith('.ts')),
      }));
  },
};
