import { Linter } from 'eslint';
import { parse, print } from 'graphql';
import { join } from 'node:path';
import tseslint from 'typescript-eslint';
import { describe, expect, it } from 'vitest';
import vueParser from 'vue-eslint-parser';
import { documentsIn } from '../../eslint-plugin/documents/index.js';
import { templateNodesOfType } from '../../eslint-plugin/flow/scope/vue-templates.js';
import { mutationsIn } from '../../eslint-plugin/operations/mutations.js';
import { createFragmentLookup } from '../../eslint-plugin/project/fragments/lookup.js';
import { documentAt } from '../../eslint-plugin/project/modules/stored-sources.js';
import { fileContextOf } from '../../eslint-plugin/rules/file-context.js';
import { nodesOfType } from '../../eslint-plugin/syntax/nodes.js';
import { createProject } from '../support/project.js';

/** What `ask` finds in `code`, which is linted beside `files`. */
function inspect(code, ask, files = {}) {
  const { cwd } = createProject(files);
  const isVue = code.startsWith('<');
  let found;
  const probe = {
    create: (context) => ({ Program: () => void (found = ask(fileContextOf(context))) }),
  };
  const messages = new Linter({ cwd }).verify(
    code,
    {
      files: ['**/*.{ts,vue}'],
      languageOptions: { parser: isVue ? vueParser : tseslint.parser },
      plugins: { test: { rules: { probe } } },
      settings: { guiderail: { discover: false } },
      rules: { 'test/probe': 'error' },
    },
    join(cwd, isVue ? 'linted.vue' : 'linted.ts'),
  );
  expect(messages).toEqual([]);
  return found;
}

function usedDocument(context) {
  const calls = [
    ...nodesOfType(context, 'CallExpression'),
    ...templateNodesOfType(context, 'CallExpression'),
  ];
  return documentAt(context, calls.find(({ callee }) => callee.name === 'use').arguments[0]);
}
const printed = (context) => usedDocument(context) && print(usedDocument(context).ast);

const TEXT = 'mutation Save { save(note: "it\'s {\\"new\\"", at: [1, null]) { id } }';
const TAG = `gql\`${TEXT.replaceAll('\\', '\\\\')}\``;
const NODE = JSON.stringify(parse(TEXT, { noLocation: true }));
const FORMATTED_NODE = JSON.stringify(JSON.parse(NODE), null, 2)
  .replace(/"(\w+)":/g, '$1:')
  .replace(/"(\w+)"/g, "'$1'")
  .replace(/([^[{,])\n/g, '$1,\n');
const EXPECTED = print(parse(TEXT));

describe.each([
  ['Save', `const Save = ${NODE} as unknown as DocumentNode<A, B>;`],
  ['Save', `const Save: TypedDocumentNode<A, B> = ${FORMATTED_NODE};`],
  ['Save', `const Save = parse(${TAG});`],
  ['Save', `const Save = graphql(/* GraphQL */ ${TAG.slice(3)});`],
  ['Save', `const Other = ${TAG}; const Save = Other;`],
  ['Card.all.save', `const Card = { n: f({ all: 1 }), all: { x: [1], 'save': ${TAG} } } as const;`],
  ['Card.all.save', `function Card() {} Card.all = { a: graphql('{ a }', []), save: ${TAG} };`],
  ['Card.all.save', `const Card = () => null; Card.all = {}; Card.all.save = ${TAG};`],
  ['Card.all.save', `class Card extends Base<P> { n = 1; static all = { save: ${TAG} }; }`],
  ['Card.all.save', `const save = ${TAG}; const all = { save }; const Card = { all: all };`],
])('%s after %s', (expression, declarations) => {
  const [name] = expression.split('.');
  const stored = `${declarations} export { ${name} }; export default ${name};`;
  const files = { 'stored.ts': stored, 'index.ts': 'export * from "./stored";' };

  it.each([
    `${declarations} use(${expression});`,
    `import { ${name} } from './index'; use(${expression});`,
    `import ${name} from './stored'; use(${expression});`,
    `import * as all from './stored'; use(all.${expression});`,
  ])('is found (%#)', (code) => {
    expect(inspect(code, printed, files)).toBe(EXPECTED);
  });
});

it.each([
  `export const Save = new TypedDocumentString(${TAG.slice(3)}) as unknown as T;`,
  `// {"kind":"Document"}\nexport const A = ${NODE.replace('Save', 'A')};\nexport const Save = ${NODE};`,
  `export const Save = ${TAG}; function other() { const Save = 1; }`,
  `import Card from './card'; export const Save = Card.fragments.save;`,
])('reads the export of %s', (stored) => {
  const files = {
    'stored.ts': stored,
    'card.vue': '',
    'card.js': `export default { fragments: { save: ${TAG} } };`,
  };
  expect(inspect('import { Save } from "./stored"; use(Save);', printed, files)).toBe(EXPECTED);
});

it.each([
  `const Card = { save: ${TAG} + more };`,
  `const Card = { other: { save: ${TAG} } };`,
  `const Card = { save: flag ? ${TAG} : other };`,
  `const Card = {}; Card.save = ${TAG}; Card.save = other;`,
  `const Card = { save: { kind: 'Document', definitions: computed() } };`,
  `const Card = { save: { kind: 'Document', definitions: [{ kind: 'Unheard' }, 1] } };`,
  'const Card = { save: Card.save };',
])('knows no document in %s', (declarations) => {
  const files = { 'stored.ts': `export ${declarations}` };
  expect(inspect(`${declarations} use(Card.save);`, printed)).toBeUndefined();
  expect(
    inspect('import { Card } from "./stored"; use(Card.save)', printed, files),
  ).toBeUndefined();
});

it('reports nothing on a typed document node', () => {
  expect(inspect(`import 'graphql-tag'; const Save = ${NODE};`, documentsIn)).toEqual([]);
});

it.each([
  'graphql(`{ ...Row }`, [Other, Card.row])',
  'gql`{ ...Row } ${Card.row}`',
  '{ kind: "Document", definitions: [...Row.definitions, ...Other.definitions] }',
])('finds the fragment that %s includes', (document) => {
  const imports = 'import { Card, Row } from "./card";';
  const files = {
    'card.ts':
      'export const Row = gql`fragment Row on T { id }`; export const Card = { row: Row };',
    'stored.ts': `${imports} export const Query = ${document};`,
  };
  const rowOf = (context) =>
    createFragmentLookup(context, usedDocument(context))('Row')?.source.text;
  for (const code of [
    `${imports} use(${document})`,
    'import { Query } from "./stored"; use(Query)',
  ]) {
    expect(inspect(code, rowOf, files)).toBe('fragment Row on T { id }');
  }
});

it.each([
  '<template><a :b="use((gql) => gql`{ id }`)" /></template>',
  '<script setup>import { Query } from "./stored";</script><template><a :b="use(Query)" /></template>',
])('finds the document in %s', (code) => {
  const files = { 'stored.ts': 'export const Query = gql`{ id }`;' };
  expect(inspect(code, printed, files)).toBe('{\n  id\n}');
});

it.each([
  'mutation A($a: ID! ${more}) { save { id } }',
  'mutation A(${all}) { save { id } }',
  'mutation A(${a}${b}, $c: [${type}] = ${value}\n${d}\n${e}) ${directive} { save { id } }',
  'mutation A ${variables} ${directive} { save { id } }',
  'mutation ${name}($${a}: ID${bang})${directive}{ save { id } }',
  'mutation A @context(${all}) { save { id } }',
  'mutation { save(${all}) { id } }',
  'mutation { save(input: { a: 1 ${more} }, ${name}: 2) ${directive} { id } }',
  'mutation {\n  save ${directive} { id } }',
  'mutation { ... on Mutation ${directive} { save { id } } }',
  '${a}${b}mutation { save { id } }${c} fragment ${d} on ${e} ${directive} { id }',
])('sees the mutation in %j', (text) => {
  const answers = (context) =>
    mutationsIn(context).map(({ range, selects }) => [
      context.sourceCode.text.slice(...range),
      selects({ path: ['errors'] }),
    ]);
  expect(inspect(`gql\`${text}\``, answers)).toEqual([['save', 'no']]);
});
