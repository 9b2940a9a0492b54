import { describe, expect, it } from 'vitest';
import { createProject } from '../support/project.js';

// A fragment that is not found means silence. So to show that one is found, it lacks `errors`.
const LACKING = 'fragment F on P { id }';
const COMPLETE = 'fragment F on P { errors }';
const MUTATION = 'mutation { save { ...F } }';
const REPORTED = ['mutation-requires-errors'];

const importing = (path) => `#import "${path}"\n${MUTATION}`;
const interpolating = (imports, name = 'F') => `${imports}\ngql\`${MUTATION} \${${name}}\``;
const tagged = (fragment) => `gql\`${fragment}\``;

function expectFollowed(name, filesWith, settings) {
  expect(createProject(filesWith(LACKING), settings).rulesRaisedBy(name)).toEqual(REPORTED);
  expect(createProject(filesWith(COMPLETE), settings).rulesRaisedBy(name)).toEqual([]);
}

describe('#import', () => {
  it.each([
    ['./f.graphql', 'app/f.graphql'],
    ['f.graphql', 'app/f.graphql'],
    ['../common/f é.gql', 'common/f é.gql'],
    ['./f', 'app/f.graphql'],
    ['~/f.graphql', 'src/f.graphql'],
    ['~/deep/f.graphql', 'elsewhere/f.graphql'],
    ['@/f.graphql', 'src/f.graphql'],
    ['@kit/parts/f.graphql', 'node_modules/@kit/parts/f.graphql'],
  ])('follows %s', (specifier, path) => {
    const aliases = { '~': 'src', '~/deep': 'elsewhere', '@/*': 'src/*' };
    expectFollowed('app/m.graphql', (f) => ({ 'app/m.graphql': importing(specifier), [path]: f }), {
      aliases,
    });
  });

  it.each([
    "# import './f.graphql'",
    '#import F from "./f.graphql"',
    '#import * from "./f.graphql"',
  ])('reads %s', (line) =>
    expectFollowed('m.graphql', (f) => ({ 'm.graphql': `${line}\r\n${MUTATION}`, 'f.graphql': f })),
  );

  it("follows a package's exports", () => {
    expectFollowed('m.graphql', (f) => ({
      'm.graphql': importing('kit/f.graphql'),
      'node_modules/kit/package.json': JSON.stringify({ exports: { './*': './lib/*' } }),
      'node_modules/kit/lib/f.graphql': f,
    }));
  });

  it('follows imports of imports, from their own folder and through a cycle', () => {
    expectFollowed('m.graphql', (f) => ({
      'm.graphql': importing('./a/a.graphql'),
      'a/a.graphql': '#import "../m.graphql"\n#import "./a.graphql"\n#import "./f.graphql"',
      'a/f.graphql': f,
    }));
  });

  it('lets an imported fragment spread one that only the importer has', () => {
    expectFollowed('m.graphql', (f) => ({
      'm.graphql': `#import "./a.graphql"\nmutation { save { ...A } } ${f}`,
      'a.graphql': 'fragment A on P { ...F }',
    }));
  });

  it.each([
    ['a byte-order mark', (text) => `\uFEFF${text}`],
    ['UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['big-endian UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()],
    ['UTF-16 without a mark', (text) => Buffer.from(text, 'utf16le')],
    ['Windows-1252', (text) => Buffer.from(`# é\r\n${text}`, 'latin1')],
  ])('reads a fragment saved with %s', (_, encode) => {
    expectFollowed('m.graphql', (f) => ({
      'm.graphql': importing('./f.graphql'),
      'f.graphql': encode(f),
    }));
  });

  it.each([
    ['missing', {}],
    ['a folder', { 'f.graphql/inside': '' }],
    ['not valid', { 'f.graphql': `${LACKING} {` }],
  ])('is silent when the file is %s', (_, files) => {
    expect(createProject(files).lint('m.graphql', importing('./f.graphql'))).toEqual([]);
  });

  it('still judges a payload that needs nothing from a missing file', () => {
    const text = '#import "./gone.graphql"\nmutation { save { phrase { ...F } } }';
    expect(createProject({}).rulesRaisedBy('m.graphql', text)).toEqual(REPORTED);
  });

  it('ignores an import inside a string', () => {
    const text = 'mutation { save(a: """\n#import "./f.graphql"\n""") { ...F } }';
    expect(
      createProject({ 'f.graphql': LACKING }, { discover: false }).lint('m.graphql', text),
    ).toEqual([]);
  });

  it('sees an edit at once, even one that keeps the size', () => {
    const project = createProject({ 'm.graphql': importing('./f.graphql') });
    for (let round = 0; round < 20; round++) {
      project.write('f.graphql', LACKING.padEnd(40));
      expect(project.rulesRaisedBy('m.graphql')).toEqual(REPORTED);
      project.write('f.graphql', COMPLETE.padEnd(40));
      expect(project.rulesRaisedBy('m.graphql')).toEqual([]);
    }
  });
});

describe('an interpolated import', () => {
  const NAMED = 'import { F } from "./f";';
  it.each([
    [NAMED, 'f.js', (f) => `export const F = ${tagged(f)};`],
    [NAMED, 'f.ts', (f) => `export const F: Typed<A, B> = ${tagged(f)} as never`],
    [NAMED, 'f.ts', (f) => `export const F = gql<Data>\`${f}\``],
    [NAMED, 'f/index.js', (f) => `const G = ${tagged(f)}\nexport { G as F }`],
    [NAMED, 'f.js', (f) => `export const F = Apollo.gql(\`${f}\`);`],
    [NAMED, 'f.js', (f) => `export const F = graphql('${f}');`],
    [NAMED, 'f.js', (f) => `export const F = /* GraphQL */ \`${f}\`;`],
    [NAMED, 'f.js', (f) => `import tag from 'graphql-tag'; export const F = tag\`${f}\`;`],
    [
      NAMED,
      'f.js',
      (f) =>
        `// export const F = gql\`fragment F on P { errors }\`\nconst r = /\`/, s = \`\${'\`'}\`; export const F = ${tagged(f)};`,
    ],
    [
      NAMED,
      'f.js',
      (f) => `const G = ${tagged(f)}; export const F = gql\`\${G} fragment H on P { id }\`;`,
    ],
    ['import { G as F } from "./f.js";', 'f.ts', (f) => `export const G = ${tagged(f)};`],
    ['import F from "./f";', 'f.js', (f) => `export default ${tagged(f)};`],
    ['import F from "./f";', 'f.js', (f) => `const G = ${tagged(f)}; export default G;`],
    ['import F from "./f.graphql";', 'f.graphql', (f) => f],
    ['const F = require("./f.graphql");', 'f.graphql', (f) => f],
    [
      'import * as all from "./f"; const F = all.G;',
      'f.js',
      (f) => `export const G = ${tagged(f)};`,
    ],
    [
      'import { F } from "./f.vue";',
      'f.vue',
      (f) => `<template>\`</template><script>export const F = ${tagged(f)};</script>`,
    ],
  ])('follows %s into %s (%#)', (imports, path, write) => {
    expectFollowed('m.js', (f) => ({ 'm.js': interpolating(imports), [path]: write(f) }));
  });

  it.each([
    'export * from "./index"; export * from "./other"; export * from "./g";',
    'export { F } from "./g";',
    'import { F as G } from "./g"; export { G as F };',
    'import { F as G } from "./g"; export const F = gql`${G}`;',
  ])('follows the re-export %s', (index) => {
    expectFollowed('m.js', (f) => ({
      'm.js': interpolating(NAMED),
      'f/index.js': index,
      'f/other.js': 'export const other = 1;',
      'f/g.js': `export const F = ${tagged(f)};`,
    }));
  });

  it.each([
    `export const G = ${tagged(LACKING)};`,
    `export let F = ${tagged(LACKING)};`,
    `export const F = wrap(${tagged(LACKING)});`,
    `export const F = ${tagged(LACKING)}.loc;`,
    `export const F = html\`${LACKING}\`;`,
    `function f() { const F = ${tagged(LACKING)}; } const F = make(); export { F };`,
    'export const F = gql`fragment F on P { id ${more} }`;',
    'export const F = gql`unterminated',
  ])('is silent about %s', (module) => {
    expect(
      createProject({ 'f.js': module }, { discover: false }).lint('m.js', interpolating(NAMED)),
    ).toEqual([]);
  });
});

describe('settings.guiderail.documents', () => {
  const settings = { documents: 'src/**/*.{graphql,ts}' };
  const projectWith = (files) => createProject({ 'src/m.graphql': MUTATION, ...files }, settings);

  it.each([
    ['src/a/f.graphql', (f) => f],
    ['src/f.ts', (f) => `function Card() { use(graphql(\`${f}\`)); }`],
  ])('finds a fragment in %s', (path, write) => {
    expectFollowed(
      'src/m.graphql',
      (f) => ({ 'src/m.graphql': MUTATION, [path]: write(f) }),
      settings,
    );
  });

  it('prefers an imported fragment', () => {
    const project = projectWith({ 'src/f.graphql': LACKING, 'g.graphql': COMPLETE });
    expect(project.lint('src/m.graphql', importing('../g.graphql'))).toEqual([]);
  });

  it('is silent between different fragments of one name, but not between copies', () => {
    const raisedWith = (other) =>
      projectWith({ 'src/a.graphql': LACKING, 'src/b.graphql': other }).rulesRaisedBy(
        'src/m.graphql',
      );
    expect(raisedWith(COMPLETE)).toEqual([]);
    expect(raisedWith(LACKING)).toEqual(REPORTED);
  });

  it('does not take the saved file for the one being edited', () => {
    const project = projectWith({ 'src/m.graphql': `${MUTATION} ${LACKING}` });
    expect(project.lint('src/m.graphql', MUTATION)).toEqual([]);
  });

  it('sees a fragment added, edited, moved and removed', () => {
    const project = projectWith({ 'src/old.graphql': '{ id }' });
    const raised = () => project.rulesRaisedBy('src/m.graphql');
    for (let round = 0; round < 30; round++) expect(raised()).toEqual([]);
    project.write('src/new/f.graphql', LACKING);
    expect(raised()).toEqual(REPORTED);
    project.write('src/new/f.graphql', COMPLETE);
    expect(raised()).toEqual([]);
    project.remove('src/new/f.graphql');
    project.write('src/old.graphql', LACKING);
    expect(raised()).toEqual(REPORTED);
    project.remove('src/old.graphql');
    expect(raised()).toEqual([]);
  });
});

// Done naively, these take 2^40 steps or overflow the stack, and so never finish.
describe('hostile shapes', () => {
  const chain = (length, link) => Array.from({ length }, (_, index) => link(index, index + 1));

  it('follows fragments that fan out', () => {
    const fragments = chain(
      40,
      (n, next) => `fragment F${n} on P { ...F${next} ...F${next} }`,
    ).join('\n');
    const text = `mutation { save { ...F0 } } ${fragments} fragment F40 on P { id }`;
    expect(createProject({}).rulesRaisedBy('m.graphql', text)).toEqual(REPORTED);
  });

  it('follows root fragments that fan out', () => {
    const fragments = chain(
      40,
      (n, next) => `fragment F${n} on Mutation { ...F${next} ...F${next} }`,
    ).join('\n');
    const text = `mutation { ...F0 } ${fragments} fragment F40 on Mutation { save { id } }`;
    expect(createProject({}).rulesRaisedBy('m.graphql', text)).toEqual(REPORTED);
  });

  it('follows imports that fan out and circle', () => {
    const files = chain(40, (n, next) => [
      `${n}.graphql`,
      `#import "./${next}.graphql"\n#import "./${next}.graphql"\n#import "./0.graphql"`,
    ]);
    const project = createProject({ ...Object.fromEntries(files), '40.graphql': LACKING });
    expect(project.rulesRaisedBy('m.graphql', importing('./0.graphql'))).toEqual(REPORTED);
  });

  it('gives up in silence on a chain of 20,000 fragments', () => {
    const fragments = chain(20_000, (n, next) => `fragment F${n} on P { ...F${next} }`).join('\n');
    expect(createProject({}).lint('m.graphql', `mutation { save { ...F0 } } ${fragments}`)).toEqual(
      [],
    );
  });
});
