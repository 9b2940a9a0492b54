import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import {
  removeClientSetsFromDocument,
  removeConnectionDirectiveFromDocument,
} from '@apollo/client/utilities/index.js';
import {
  buildSchema,
  concatAST,
  extendSchema,
  isExecutableDefinitionNode,
  NoUnusedFragmentsRule,
  parse,
  specifiedRules,
  validate,
} from 'graphql';
import { globSync } from 'tinyglobby';
import { expect, it } from 'vitest';
import { EXAMPLE_SCHEMA, EXAMPLES, ROOT } from '../../scripts/docs/paths.js';

const read = (path) => readFileSync(path, 'utf8');

// `npm run test:ruby` keeps this file equal to the schema of the Ruby application.
const application = buildSchema(read(join(ROOT, 'test/examples/ruby/fixtures/dump.graphql')));
const example = buildSchema(read(EXAMPLE_SCHEMA));

// The application already has all of api.schema.graphql. Another section adds to it only what its
// own code serves: local fields, or Ruby classes that the section shows.
function schemaFor(name, base) {
  const extensions = globSync(`${name.split('/')[0]}/**/*.schema.graphql`, {
    cwd: EXAMPLES,
    absolute: true,
    ignore: base === application ? ['graphql-api/api.schema.graphql'] : [],
  });
  return extensions.length > 0
    ? extendSchema(base, concatAST(extensions.map((path) => parse(read(path)))))
    : base;
}

function withImports(path, paths = new Set()) {
  paths.add(path);
  for (const [, imported] of read(path).matchAll(/^#import ["'](.+)["']/gm)) {
    withImports(join(dirname(path), imported), paths);
  }
  return [...paths];
}

function textsIn(path) {
  if (path.endsWith('.graphql')) return [withImports(path).map(read).join('\n')];
  return Array.from(read(path).matchAll(/\bgql`([^`]*)`/g), ([, text]) => text);
}

const documents = globSync('**/*.{graphql,js,vue}', { cwd: EXAMPLES })
  .flatMap((name) => textsIn(join(EXAMPLES, name)).map((text) => ({ name, document: parse(text) })))
  .filter(({ document }) => document.definitions.every(isExecutableDefinitionNode));

it.each(documents)(
  '$name is valid against the mock and the Ruby application',
  ({ name, document }) => {
    // This is what Apollo sends. Of a wholly local operation, it sends nothing.
    const remote = removeClientSetsFromDocument(document);
    const sent = remote
      ? removeConnectionDirectiveFromDocument(remote)
      : { ...document, definitions: [] };
    const rules = specifiedRules.filter((rule) => rule !== NoUnusedFragmentsRule);
    for (const base of [example, application]) {
      expect(validate(schemaFor(name, base), sent, rules).map(String)).toEqual([]);
    }
  },
);
