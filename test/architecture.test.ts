import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { globSync } from 'tinyglobby';
import { expect, it } from 'vitest';
import { reachable } from '../eslint-plugin/syntax/collections.js';
import { ROOT } from '../scripts/docs/paths.js';

// A folder of the plugin may import from the rows below its own, and from nothing else.
const LAYERS = [
  ['cli'],
  ['configs'],
  ['rules'],
  ['widgets', 'client', 'schema'],
  ['operations'],
  ['project'],
  ['documents', 'ruby'],
  ['flow', 'parsers'],
  ['syntax', 'host'],
];

const files = globSync(['{eslint-plugin,scripts}/**/*.ts'], {
  cwd: ROOT,
  ignore: '**/node_modules',
});
// Imports of types count too: they tie two files together for a reader all the same.
const imports = new Map(
  files.map((file) => [
    file,
    Array.from(
      readFileSync(posix.join(ROOT, file), 'utf8').matchAll(
        /^(?:import|export|\}) (?:.* )?from '(\..*)\.js';$/gm,
      ),
      ([, path]) => posix.join(file, '..', `${path}.ts`),
    ),
  ]),
);
const edges = [...imports].flatMap(([from, targets]) => targets.map((to) => ({ from, to })));

it('sees the imports', () => {
  expect(imports.get('eslint-plugin/index.ts')).toContain('eslint-plugin/rules/index.ts');
});

it('has no import cycle', () => {
  const importsOf = (file) => imports.get(file) ?? [];
  expect(files.filter((file) => reachable(importsOf(file), importsOf).has(file))).toEqual([]);
});

it('imports only from lower layers', () => {
  const folderOf = (file) => /^eslint-plugin\/([^/]+)\//.exec(file)?.[1];
  const layerOf = (file) => LAYERS.findIndex((layer) => layer.includes(folderOf(file)));
  const upward = edges.filter(
    ({ from, to }) =>
      folderOf(from) &&
      folderOf(to) !== folderOf(from) &&
      to !== 'eslint-plugin/version.ts' &&
      layerOf(to) <= layerOf(from),
  );
  expect(upward).toEqual([]);
});

it('reads files in project/ and parsers/ alone', () => {
  const readers = edges.filter(({ to }) => to.startsWith('eslint-plugin/host/'));
  const others = /^eslint-plugin\/(?:rules|widgets|client|schema|operations|documents|ruby|flow)\//;
  expect(readers.filter(({ from }) => others.test(from))).toEqual([]);
});
