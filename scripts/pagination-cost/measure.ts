import { readFileSync } from 'node:fs';
import type { PGlite } from '@electric-sql/pglite';

const PROJECT = 1;

export interface Cost {
  /** Rows that the scan read, whether or not the query returned them. */
  readonly rows: number;
  /** 8 kB blocks of the table and the index that the query touched. */
  readonly buffers: number;
  /** Median of the execution times that PostgreSQL reported. */
  readonly milliseconds: number;
}

interface Query {
  readonly sql: string;
  readonly parameters: unknown[];
}

interface Plan {
  readonly 'Actual Rows': number;
  readonly 'Rows Removed by Filter'?: number;
  readonly 'Shared Hit Blocks': number;
  readonly 'Shared Read Blocks': number;
  readonly Plans?: readonly Plan[];
}

interface Explanation {
  readonly Plan: Plan;
  readonly 'Execution Time': number;
}

/** One of the SQL files that the pagination guide shows. */
export function exampleSql(name: string): string {
  const file = new URL(`../../docs/examples/pagination/sql/${name}.sql`, import.meta.url);
  return readFileSync(file, 'utf8');
}

/** Fills one project with rows, two to a second, so that the tie-break has work to do. */
export async function seed(db: PGlite, rowCount: number): Promise<void> {
  await db.query(
    `INSERT INTO phrases (project_id, key, created_at)
     SELECT $1, 'phrase.' || n, timestamptz '2024-01-01' + n / 2 * interval '1 second'
     FROM generate_series(1, $2::int) AS n`,
    [PROJECT, rowCount],
  );
  await db.exec('VACUUM ANALYZE phrases');
}

/** What it costs to fetch one page each way. Throws unless both ways return the same rows. */
export async function measure(
  db: PGlite,
  { page, pageSize, runs }: { page: number; pageSize: number; runs: number },
): Promise<{ offset: Cost; keyset: Cost }> {
  const query = (name: string, ...rest: unknown[]): Query => ({
    sql: exampleSql(name),
    parameters: [PROJECT, pageSize, ...rest],
  });
  const idsOf = async ({ sql, parameters }: Query): Promise<number[]> =>
    (await db.query<{ id: number }>(sql, parameters)).rows.map(({ id }) => id);

  const offset = query('offset', page);
  const expected = await idsOf(offset);
  if (expected.length === 0) throw new Error(`The table has no page ${page}.`);

  const lastSeen = page > 1 ? (await idsOf(query('offset', page - 1))).at(-1) : undefined;
  const keyset = lastSeen
    ? query('keyset_next', await createdAt(db, lastSeen), lastSeen)
    : query('keyset_first');
  if (String(await idsOf(keyset)) !== String(expected)) {
    throw new Error(`Offset and keyset disagree about page ${page}.`);
  }
  return { offset: await costOf(db, offset, runs), keyset: await costOf(db, keyset, runs) };
}

async function createdAt(db: PGlite, id: number): Promise<string | undefined> {
  const sql = 'SELECT created_at::text AS created FROM phrases WHERE id = $1';
  return (await db.query<{ created: string }>(sql, [id])).rows[0]?.created;
}

async function costOf(db: PGlite, { sql, parameters }: Query, runs: number): Promise<Cost> {
  const explanations: Explanation[] = [];
  for (let run = 0; run < runs; run += 1) {
    // Timing each row would cost more than reading it.
    const { rows } = await db.query<{ 'QUERY PLAN': Explanation[] }>(
      `EXPLAIN (ANALYZE, BUFFERS, TIMING OFF, FORMAT JSON)\n${sql}`,
      parameters,
    );
    explanations.push(...rows.flatMap((row) => row['QUERY PLAN']));
  }
  explanations.sort((a, b) => a['Execution Time'] - b['Execution Time']);

  const median = explanations[Math.floor(runs / 2)];
  if (!median) throw new RangeError('A measurement needs at least one run.');
  return {
    rows: rowsScanned(median.Plan),
    buffers: median.Plan['Shared Hit Blocks'] + median.Plan['Shared Read Blocks'],
    milliseconds: median['Execution Time'],
  };
}

function rowsScanned(plan: Plan): number {
  return plan.Plans
    ? plan.Plans.reduce((sum, child) => sum + rowsScanned(child), 0)
    : plan['Actual Rows'] + (plan['Rows Removed by Filter'] ?? 0);
}
