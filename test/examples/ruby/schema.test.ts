// Needs no Ruby: `npm run test:ruby` keeps fixtures/dump.graphql equal to the application's schema.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  buildSchema,
  extendSchema,
  findBreakingChanges,
  isObjectType,
  parse,
  validate,
} from 'graphql';
import { globSync } from 'tinyglobby';
import { describe, expect, it } from 'vitest';

const examples = join(import.meta.dirname, '../../../docs/examples');
const read = (path) => readFileSync(join(examples, path), 'utf8');

const schemaOf = (section) =>
  globSync(`${section}/*.schema.graphql`, { cwd: examples }).reduce(
    (schema, path) => extendSchema(schema, parse(read(path))),
    buildSchema(read('schema.graphql')),
  );

describe('the Ruby application', () => {
  const documented = schemaOf('graphql-api');
  const real = buildSchema(
    readFileSync(join(import.meta.dirname, 'fixtures/dump.graphql'), 'utf8'),
  );

  it('serves the whole of the documented schema', () => {
    expect(findBreakingChanges(documented, real).map((change) => change.description)).toEqual([]);
  });

  it('describes and deprecates its own fields as the documented schema does', () => {
    const generated = /^(__|PageInfo$)|(Connection|Edge)$/;
    const fields = Object.values(real.getTypeMap())
      .filter((type) => isObjectType(type) && !generated.test(type.name))
      .flatMap((type) => Object.keys(type.getFields()).map((name) => [type.name, name]))
      .filter(([, name]) => name !== 'clientMutationId');
    const wordingIn = (schema) =>
      fields.map(([type, name]) => {
        const field = schema.getType(type)?.getFields()[name];
        return [`${type}.${name}`, field?.description, field?.deprecationReason];
      });

    expect(fields).toContainEqual(['Phrase', 'key']);
    expect(wordingIn(real)).toEqual(wordingIn(documented));
  });
});

describe.each(['graphql-api', 'graphql-ruby'])('operations in the Ruby files of %s', (section) => {
  const schema = schemaOf(section);
  const heredoc = /<<~GRAPHQL.*\n([^]*?)^\s*GRAPHQL$/gm;
  const operations = globSync(`${section}/**/*.rb`, { cwd: examples }).flatMap((path) =>
    [...read(path).matchAll(heredoc)].map(([, text]) => ({ path, text })),
  );

  it.each(operations)('$path is valid', ({ text }) => {
    expect(validate(schema, parse(text)).map((error) => error.message)).toEqual([]);
  });
});
