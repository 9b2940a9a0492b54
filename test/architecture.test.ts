import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { globSync } from 'tinyglobby';
import { describe, expect, it } from 'vitest';
import { reachable } from '../eslint-plugin/common/collections.js';
import { ROOT } from '../scripts/docs/paths.js';

// A folder of the plugin may import from the rows below its own, and from nothing else.
const LAYERS = [
  ['cli'],
  ['configs'],
  ['rules'],
  ['client', 'server'],
  ['widgets', 'schema'],
  ['operations'],
  ['project'],
  ['graphql-ruby'],
  ['rails'],
  ['ruby', 'api-schema'],
  ['documents'],
  ['flow', 'parsers'],
  ['syntax'],
  ['files'],
  ['config-evaluator', 'reporting'],
  ['host'],
  ['common'],
];
const folderOf = (file) => /^eslint-plugin\/([^/]+)\//.exec(file)?.[1];
const layerOf = (file) => LAYERS.findIndex((layer) => layer.includes(folderOf(file)));
const textOf = (file) => readFileSync(posix.join(ROOT, file), 'utf8');

const files = globSync(['{eslint-plugin,scripts}/**/*.ts'], {
  cwd: ROOT,
  ignore: '**/node_modules',
});
// Imports of types count too: they tie two files together for a reader all the same.
const imports = new Map(
  files.map((file) => [
    file,
    Array.from(
      textOf(file).matchAll(/^(?:import|export|\}) (?:.* )?from '(\..*)\.js';$/gm),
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

const pluginFiles = files.filter((file) => file.startsWith('eslint-plugin/'));
const matching = (pattern) => pluginFiles.filter((file) => pattern.test(textOf(file)));
const foldersOf = (some) => [...new Set(some.map(folderOf))].sort();

it('gives each folder a layer', () => {
  expect(pluginFiles.filter((file) => folderOf(file) && layerOf(file) === -1)).toEqual([]);
});

it('imports only from lower layers', () => {
  const upward = edges.filter(
    ({ from, to }) =>
      folderOf(from) &&
      folderOf(to) !== folderOf(from) &&
      to !== 'eslint-plugin/version.ts' &&
      layerOf(to) <= layerOf(from),
  );
  expect(upward).toEqual([]);
});

it('lets the redirect command import the bottom layers alone', () => {
  const shared = edges.filter(
    ({ from, to }) => from.startsWith('scripts/redirects/') && folderOf(to),
  );
  expect(foldersOf(shared.map(({ to }) => to))).toEqual([
    'common',
    'config-evaluator',
    'host',
    'reporting',
  ]);
});

describe('reads files only through a project', () => {
  it('reaches the disk in host/ alone', () => {
    const reachesDisk =
      /(?:from |import\(|loadLibrary\()'(?:node:)?(?:fs|child_process|module|tinyglobby)\b/;
    expect(foldersOf(matching(reachesDisk))).toEqual(['host']);
  });

  it('hands a file system to a new project, and does nothing else with it', () => {
    const users = edges
      .filter(
        ({ from, to }) =>
          /host\/(?:working-tree|commit|listed-files)\.ts$/.test(to) && folderOf(from),
      )
      .map(({ from }) => from)
      .filter((file) => folderOf(file) !== 'host');
    expect(users).toContain('eslint-plugin/rules/file-context.ts');
    const otherUse = /^(?!import ).*(?<!new Project\()\b(?:workingTree|openCommit|listedFiles)\b/m;
    expect(users.filter((file) => otherUse.test(textOf(file)))).toEqual([]);
  });

  it("calls a project's file system in files/ alone", () => {
    expect(foldersOf(matching(/\bfileSystem\b/))).toEqual(['files']);
  });
});
