import { PGlite } from '@electric-sql/pglite';
import { afterAll, beforeAll, beforeEach, describe, expect, it } from 'vitest';
import { exampleSql, measure, seed } from '../../scripts/pagination-cost/measure.js';
import published from '../../.vitepress/theme/demos/pagination/cost.json';

const PROJECT = 1;
const SIZE = 3;
let db: PGlite;

beforeAll(async () => {
  db = await PGlite.create();
});
afterAll(() => db.close());
beforeEach(() => db.exec(`DROP TABLE IF EXISTS phrases; ${exampleSql('table')}`));

/** Adds a row for each of `times`, given in microseconds. IDs count up from 1. */
async function insert(times: number[], { key = 'phrase', project = PROJECT } = {}) {
  await db.query(
    `INSERT INTO phrases (project_id, key, created_at)
     SELECT $1, $2, timestamptz '2024-01-01' + time * interval '1 microsecond'
     FROM unnest($3::int[]) AS time`,
    [project, key, times],
  );
}
const remove = (id: number) => db.query('DELETE FROM phrases WHERE id = $1', [id]);
const run = async (name: string, ...parameters: unknown[]) =>
  (await db.query(exampleSql(name), [PROJECT, SIZE, ...parameters])).rows;
const idsOf = (rows) => rows.map(({ id }) => id);

const byOffset = (pages) => run('offset', pages.length + 1);
const lastOf = (pages) => pages.at(-1).at(-1);
const afterFirst = (next) => (pages) => (pages.length ? next(lastOf(pages)) : run('keyset_first'));
const byKeyset = afterFirst(({ created, id }) => run('keyset_next', created, id));

/** The IDs on each page. `meanwhile` runs between the first page and the second. */
async function walk(nextPage, meanwhile = async (): Promise<unknown> => undefined) {
  const pages = [];
  for (let rows = await nextPage(pages); rows.length > 0; rows = await nextPage(pages)) {
    if (pages.push(rows) === 1) await meanwhile();
  }
  return pages.map(idsOf);
}

describe('a list of nine rows', () => {
  const everyRow = [
    [9, 8, 7],
    [6, 5, 4],
    [3, 2, 1],
  ];
  beforeEach(async () => {
    await insert([1, 2, 3, 4, 5, 6, 7, 8, 9]);
    await insert([5], { project: 2 });
  });

  it('has the same pages either way while nothing changes', async () => {
    expect(await walk(byOffset)).toEqual(everyRow);
    expect(await walk(byKeyset)).toEqual(everyRow);
  });

  it('repeats row 7 under offset after an insert', async () => {
    expect(await walk(byOffset, () => insert([10]))).toEqual([
      [9, 8, 7],
      [7, 6, 5],
      [4, 3, 2],
      [1],
    ]);
  });

  it('skips row 6 under offset after a delete', async () => {
    expect(await walk(byOffset, () => remove(8))).toEqual([
      [9, 8, 7],
      [5, 4, 3],
      [2, 1],
    ]);
  });

  it.each([
    ['an insert', () => insert([10])],
    ['a delete', () => remove(8)],
    ['the delete of the very row that the cursor names', () => remove(7)],
  ])('loses and repeats nothing under keyset after %s', async (_, change) => {
    expect(await walk(byKeyset, change)).toEqual(everyRow);
  });

  it('misses a row under keyset when its sort value moves behind the cursor', async () => {
    const move = () => db.exec(`UPDATE phrases SET created_at = '2025-01-01' WHERE id = 2`);
    expect((await walk(byKeyset, move)).flat()).toEqual([9, 8, 7, 6, 5, 4, 3, 1]);
  });

  it('pages backwards', async () => {
    const [first] = await run('keyset_next', '2024-01-01 00:00:00.000004', 4);
    expect(first.id).toBe(3);
    expect(idsOf(await run('keyset_previous', first.created, first.id))).toEqual([6, 5, 4]);
  });

  it('loses rows when the time in the cursor has been through a Date', async () => {
    const throughDate = afterFirst(({ created, id }) =>
      run('keyset_next', new Date(created).toISOString(), id),
    );
    expect(await walk(throughDate)).toEqual([[9, 8, 7]]);
  });
});

describe('rows 2 to 5 with the same time', () => {
  beforeEach(() => insert([1, 2, 2, 2, 2, 3]));

  it('loses two of them without the tie-break', async () => {
    const byTime = afterFirst(({ created }) => run('keyset_no_tie_break', created));
    expect(await walk(byTime)).toEqual([[6, 5, 4], [1]]);
  });

  it('loses none with it', async () => {
    expect(await walk(byKeyset)).toEqual([
      [6, 5, 4],
      [3, 2, 1],
    ]);
  });
});

describe('other orders', () => {
  it('pages by key ascending and ID descending', async () => {
    for (const key of ['b', 'a', 'b', 'c', 'b', 'b', 'a']) await insert([1], { key });
    const byKey = (pages) => {
      const { key, id } = pages.length ? lastOf(pages) : { key: '', id: 0 };
      return run('keyset_mixed_order', key, id);
    };
    expect(await walk(byKey)).toEqual([[7, 2, 6], [5, 3, 1], [4]]);
  });

  it('pages search results by offset, best match first', async () => {
    for (const key of ['pay.pay', 'pay.now', 'cart', 'pay.later', 'pay.card']) {
      await insert([1], { key });
    }
    const byRelevance = (pages) => run('offset_by_relevance', pages.length + 1, 'pay');
    expect(await walk(byRelevance)).toEqual([[1, 5, 4], [2]]);
  });

  it('finds nothing after a cursor that holds a null', async () => {
    await insert([1, 2]);
    expect(await run('keyset_next', null, 2)).toEqual([]);
  });
});

describe('the cost of a page', () => {
  it('grows with depth under offset alone, as in the published figures', async () => {
    await seed(db, 20_000);
    for (const page of [1, 100, 500]) {
      const { offset, keyset } = await measure(db, { page, pageSize: 20, runs: 1 });
      expect([offset.rows, keyset.rows]).toEqual([page * 20, 20]);
      expect(keyset.buffers).toBeLessThan(10);
      expect(published.pages.find((point) => point.page === page)).toMatchObject({
        offset: { rows: offset.rows },
        keyset: { rows: keyset.rows },
      });
    }
  });

  it('is flat only with the index', async () => {
    await seed(db, 5_000);
    await db.exec('DROP INDEX phrases_newest_first');
    expect((await measure(db, { page: 2, pageSize: 20, runs: 1 })).keyset.rows).toBe(5_000);
  });

  it('stays low in a mixed order, with the index that the guide names', async () => {
    await db.exec('CREATE INDEX ON phrases (project_id, key, id DESC)');
    await seed(db, 5_000);
    const explain = `EXPLAIN\n${exampleSql('keyset_mixed_order')}`;
    const plan = JSON.stringify((await db.query(explain, [PROJECT, SIZE, 'phrase.3', 3])).rows);
    expect(plan).toMatch(/Index Cond: [^"]*key >=/);
    expect(plan).not.toContain('Sort');
  });

  it('is not measured for a page past the end', async () => {
    await seed(db, 10);
    await expect(measure(db, { page: 3, pageSize: 20, runs: 1 })).rejects.toThrow('no page 3');
  });
});
