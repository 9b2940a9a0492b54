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
import { EXAMPLE_SCHEMA, EXAMPLES } from '../../scripts/docs/paths.js';

const read = (path) => readFileSync(path, 'utf8');

// A section may add to the schema what only its pages need.
function schemaFor(name) {
  const extensions = globSync(`${name.split('/')[0]}/**/*.schema.graphql`, {
    cwd: EXAMPLES,
    absolute: true,
  });
  const base = buildSchema(read(EXAMPLE_SCHEMA));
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

it.each(documents)('$name is valid against the example schema', ({ name, document }) => {
  // This is what Apollo sends. Of a wholly local operation, it sends nothing.
  const remote = removeClientSetsFromDocument(document);
  const sent = remote
    ? removeConnectionDirectiveFromDocument(remote)
    : { ...document, definitions: [] };
  const rules = specifiedRules.filter((rule) => rule !== NoUnusedFragmentsRule);
  expect(validate(schemaFor(name), sent, rules).map(String)).toEqual([]);
});
