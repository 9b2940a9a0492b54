import { Project } from '../../eslint-plugin/files/project.js';
import { apiSchemaOf } from '../../eslint-plugin/graphql-ruby/api-schema.js';
import { ClassIndex } from '../../eslint-plugin/graphql-ruby/class-index.js';
import { listedFiles } from '../../eslint-plugin/host/listed-files.js';
import { readSchemaFiles } from '../../eslint-plugin/project/schemas/read-files.js';
import { SourceFile } from '../../eslint-plugin/ruby/sources/source-file.js';
import { Sources } from '../../eslint-plugin/ruby/sources/sources.js';

export function schemaOfFiles(files) {
  const texts = new Map(Object.entries(files).map(([name, text]) => [`/app/${name}`, text]));
  const paths = [...texts.keys()];
  const project = new Project(
    listedFiles(paths, (path) => Buffer.from(texts.get(path))),
    '/app',
    'frozen',
  );
  return readSchemaFiles(project, paths, 'the files').schema;
}

/** Each text is a file. */
export function rubySchemaOf(...texts) {
  const files = texts.map(
    (text, index) => new SourceFile(`/app/graphql/schema${index || ''}.rb`, text),
  );
  const index = new ClassIndex(new Sources(files), {});
  const isLoaded = (name) => index.interpreter.constant(name).state === 'loaded';
  return { index, isLoaded, schema: apiSchemaOf(index, index.schemas[0]) };
}
