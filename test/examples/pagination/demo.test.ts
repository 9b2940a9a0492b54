import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { logScale } from '../../../.vitepress/theme/demos/pagination/log-scale.js';
import {
  deleteRow,
  faultsOf,
  fetchNextPage,
  insertRow,
  isFinished,
  markRows,
  MAX_ROW_COUNT,
  METHODS,
  nextClause,
  start,
  type Page,
} from '../../../.vitepress/theme/demos/pagination/simulation.js';

/** A number deletes that row. */
type Step = 'next' | 'insert' | number;

const play = (...steps: Step[]) =>
  steps.reduce((simulation, step) => {
    if (step === 'next') return fetchNextPage(simulation);
    return step === 'insert' ? insertRow(simulation) : deleteRow(simulation, step);
  }, start());

const shown = (pages: readonly Page[]) =>
  markRows(pages).map((rows) =>
    rows.map(({ id, mark }) => (mark === 'received' ? id : `${id} ${mark}`)).join(', '),
  );

describe('the simulation', () => {
  it('gives both readers the same pages while nothing changes, and then stops', () => {
    const { pages } = play('next', 'next', 'next', 'next');
    expect(shown(pages.offset)).toEqual(['12, 11, 10', '9, 8, 7', '6, 5, 4', '3, 2, 1']);
    expect(pages.keyset).toEqual(pages.offset);
  });

  it.each<[string, Step[], string, string]>([
    ['an insert', ['insert'], '10 repeated, 9, 8', '9, 8, 7'],
    ['a delete behind the readers', [11], '9 skipped, 8, 7, 6', '9, 8, 7'],
    ["a delete of the cursor's row", [10], '9 skipped, 8, 7, 6', '9, 8, 7'],
    ['a delete ahead of the readers', [8], '9, 7, 6', '9, 7, 6'],
    ['an insert and a delete that cancel out', ['insert', 11], '9, 8, 7', '9, 8, 7'],
    [
      'a table that shrinks below the offset',
      [12, 11, 10, 9, 8, 7, 6, 5, 4, 3],
      '2 skipped, 1 skipped',
      '2, 1',
    ],
  ])('marks page 2 after %s', (_, steps, offset, keyset) => {
    const { pages } = play(...steps, 'next');
    expect([shown(pages.offset)[1], shown(pages.keyset)[1]]).toEqual([offset, keyset]);
  });

  it('takes back "skipped" when the row arrives later', () => {
    const { pages } = play(11, 'next', 'insert', 'insert', 'insert', 'insert', 'next');
    expect(shown(pages.offset)).toEqual(['12, 11, 10', '8, 7, 6', '9, 8 repeated, 7 repeated']);
  });

  it('counts faults, and shows where each reader will start', () => {
    const { pages } = play(11, 'next', 'insert', 'insert', 'next');
    expect(faultsOf(pages.offset)).toEqual({ count: 3, summary: '1 skipped, 2 repeated' });
    expect(METHODS.map((method) => nextClause(method, pages[method]))).toEqual([
      'OFFSET 9',
      'WHERE id < 4',
    ]);
  });

  it('stops inserting when the table is full', () => {
    expect(play(...Array(30).fill('insert')).table).toHaveLength(MAX_ROW_COUNT);
  });

  it('accounts for every lasting row once, and never faults keyset, whatever happens', () => {
    const step = fc.oneof(fc.constantFrom<Step>('next', 'insert'), fc.integer({ min: 1, max: 16 }));
    const property = fc.property(fc.array(step, { maxLength: 30, size: 'max' }), (steps) => {
      const { table, pages } = play(...steps, ...Array(MAX_ROW_COUNT).fill('next'));
      for (const method of METHODS) {
        expect(isFinished(pages[method])).toBe(true);
        const firstSightings = markRows(pages[method])
          .flat()
          .filter(({ mark }) => mark !== 'repeated');
        for (const row of start().table.filter((id) => table.includes(id))) {
          expect(firstSightings.filter(({ id }) => id === row)).toHaveLength(1);
        }
      }
      expect(faultsOf(pages.keyset).count).toBe(0);
    });
    fc.assert(property, { seed: 1, numRuns: 1000 });
  });
});

describe("the plot's scale", () => {
  it('spans whole powers of ten', () => {
    const { ticks, position } = logScale([0.04, 3, 70]);
    expect(ticks).toEqual([0.01, 0.1, 1, 10, 100]);
    expect([0.01, 1, 100].map(position)).toEqual([0, 50, 100]);
  });

  it('has a length when all values are equal', () => {
    expect(logScale([10, 10]).ticks).toEqual([10, 100]);
  });

  it('refuses a value that it cannot place', () => {
    expect(() => logScale([0, 5])).toThrow('above zero');
  });
});
