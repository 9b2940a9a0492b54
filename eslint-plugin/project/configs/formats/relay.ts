import { exceptionsIn, type ConfigFormat, type Declaration } from '../model.js';
import { dataIn, textsIn, type Data } from '../read-data.js';

export const relay: ConfigFormat = {
  tool: 'Relay',
  fileName: /^relay\.config\.(?:[cm]?[jt]s|json)$/,
  packageKey: 'relay',
  read(data) {
    if (!data.projects) return [projectIn(data, textsIn(data.src), '.')];
    const [root = '.'] = textsIn(data.root);
    return Object.entries(dataIn(data.projects)).map(([name, project]) => {
      const sources = Object.entries(dataIn(data.sources))
        .filter(([, users]) => textsIn(users).includes(name))
        .map(([folder]) => folder);
      return { name, ...projectIn(dataIn(project), sources, root) };
    });
  },
};

function projectIn(project: Data, sources: readonly string[], root: string): Declaration {
  const fromRoot = (value: unknown): string[] =>
    textsIn(value).map((path) => (root === '.' ? path : `${root}/${path}`));
  return {
    schema: fromRoot(project.schema ?? project.schemaDir),
    documents: [...fromRoot(sources), ...exceptionsIn(project.excludes ?? project.exclude)],
    outputs: fromRoot(project.artifactDirectory ?? project.output).map(
      (folder) => `${folder}/**/*.graphql.{js,ts}`,
    ),
    clientSchema: fromRoot(project.schemaExtensions),
  };
}
