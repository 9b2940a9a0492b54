import { expect, it } from 'vitest';
import { createSource } from '../../eslint-plugin/documents/create-source.js';
import { createSelects } from '../../eslint-plugin/operations/selections.js';
import { parseGraphQL } from '../../eslint-plugin/parsers/graphql-syntax.js';

const COUNT = 300;
const indexes = [...Array(COUNT).keys()];
const each = (write) => indexes.map(write).join(' ');

function load(text) {
  const source = createSource('a.graphql', text, parseGraphQL(text));
  const [operation, ...nodes] = source.ast.definitions;
  const fragments = new Map(nodes.map((node) => [node.name.value, { node, source }]));
  const work = { lookups: 0 };
  const selects = createSelects((name) => (work.lookups++, fragments.get(name)), undefined);
  return { work, ask: (question) => selects(operation.selectionSet, source, question) };
}

const leaves = each((i) => `fragment F${i} on T { f${i} { id } }`);
const children = (i) => [2 * i + 1, 2 * i + 2].filter((child) => child < COUNT);

it.each([
  ['side by side', `{ top { ${each((i) => `...F${i}`)} } } ${leaves}`],
  [
    'in one fragment',
    `{ top { ...All } } fragment All on T { ${each((i) => `...F${i}`)} } ${leaves}`,
  ],
  ['in fields that merge', `{ ${each((i) => `top { ...F${i} }`)} } ${leaves}`],
  [
    'in a tree',
    `{ top { ...F0 } } ${each((i) => `fragment F${i} on T { f${i} { id } ${children(i).map((child) => `...F${child}`)} }`)}`,
  ],
])('follows many spreads %s only a few times, however much is asked', (_, text) => {
  const { ask, work } = load(text);
  for (const i of indexes) {
    expect(ask({ path: ['top', { key: `f${i}` }, 'id'] })).toBe('yes');
    expect(ask({ path: ['top', { key: `f${i}` }, 'errors'] })).toBe('no');
  }
  expect(work.lookups).toBeLessThan(30 * COUNT);
});

it('still heeds conditions and unknown fragments after many questions', () => {
  const { ask } = load(
    `{ ${each((i) => `...F${i} @skip(if: $a)`)} ...Absent @skip(if: $a) } ${leaves}`,
  );
  for (const i of indexes) {
    expect(ask({ path: [`f${i}`] })).toBe('yes');
    expect(ask({ path: [`f${i}`], always: true })).toBe('no');
    expect(ask({ path: [`g${i}`] })).toBe('unknown');
  }
});
