import { expect, it } from 'vitest';
import { extension } from '../rules/widgets/support.js';
import { lint } from './all-rules.js';

const found = (members) => lint(extension(members)).map(({ ruleId, message }) => ruleId ?? message);
const rows = (list, before = '') =>
  found({ before, methods: `fetchFullData: async () => ${list}` });
const ROW = ['guiderail/extension-row-shape'];

it.each([
  ["[{ text: 'A' }, { id: 1 }].filter((row) => row.text)", []],
  ['[{ id: 1 }].filter(({ text }) => Boolean(text) && isOn)', []],
  ["[{ kind: 'gap' }].filter((row) => row.kind !== 'gap')", []],
  ['[{ isHidden: true }].filter((row) => !row.isHidden)', []],
  ['[{ id: 1 }].filter((row) => row.id || row.text)', ROW],
  ['[{ id: 1 }].filter((row) => other.text)', ROW],
])('knows which rows are left by %s', (list, expected) => {
  expect(rows(list)).toEqual(expected);
});

it("follows Lodash's `map`, and no other", () => {
  const list = 'map(nodes, ({ id }) => ({ id }))';
  expect(rows(list, "import { map } from 'lodash';")).toEqual(ROW);
  expect(rows(list, "import map from 'lodash/map';")).toEqual(ROW);
  expect(rows(list, "import { map } from 'lodash/fp';")).toEqual([]);
});

it("knows a promise's `resolve` by its binding", () => {
  const body = 'const row = { id: 1 }; done(row); return [row];';
  expect(rows('new Promise((done) => { const row = { id: 1 }; done([row]); })')).toEqual(ROW);
  expect(rows(`{ ${body.replace('done', 'resolve')} }`)).toEqual([]);
});

it('looks up an unknown key in a table, and not in an object of unlike values', () => {
  const icon = (values) =>
    found({ before: `const ICONS = ${values};`, computed: 'statusIcon: () => ICONS[key]' });
  expect(icon("{ a: 'success', b: 'sucess' }")).toEqual(['guiderail/extension-icons']);
  expect(icon("{ a: 'success', title: 'Phrases', limit: 3 }")).toEqual([]);
});

it('takes a `slice` for an array only if it is of one', () => {
  const fetching = (value) =>
    found({ methods: `fetchFullData() { return ${value}.slice(0, 5); }` });
  expect(fetching('this.service')).toEqual([]);
  expect(fetching('this.collapsedData.rows')).toEqual(['guiderail/extension-fetch-returns']);
});
