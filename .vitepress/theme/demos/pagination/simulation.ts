export const PAGE_SIZE = 3;
const FIRST_ROW_COUNT = 12;
/** Keeps the table small enough to take in at a glance. */
export const MAX_ROW_COUNT = 18;

export type Method = 'offset' | 'keyset';
export const METHODS: readonly Method[] = ['offset', 'keyset'];

/** A row is its ID. Newer rows have higher IDs, and every list is newest first. */
export type Row = number;

export interface Page {
  readonly rows: readonly Row[];
  /** Rows in the table that this request jumped over. */
  readonly passed: readonly Row[];
  readonly hasNextPage: boolean;
}

export interface Simulation {
  readonly table: readonly Row[];
  readonly lastId: Row;
  readonly pages: Readonly<Record<Method, readonly Page[]>>;
}

export interface MarkedRow {
  readonly id: Row;
  readonly mark: 'received' | 'repeated' | 'skipped';
}

const rowsOf = (pages: readonly Page[]): Row[] => pages.flatMap((page) => page.rows);
const offsetAfter = (pages: readonly Page[]): number => pages.length * PAGE_SIZE;
const cursorAfter = (pages: readonly Page[]): Row => pages.at(-1)?.rows.at(-1) ?? Infinity;

export const isFinished = (pages: readonly Page[]): boolean => pages.at(-1)?.hasNextPage === false;

/** A full table, of which both readers have fetched the first page. */
export function start(): Simulation {
  const table = Array.from({ length: FIRST_ROW_COUNT }, (_, index) => FIRST_ROW_COUNT - index);
  return fetchNextPage({ table, lastId: FIRST_ROW_COUNT, pages: { offset: [], keyset: [] } });
}

export function insertRow(simulation: Simulation): Simulation {
  if (simulation.table.length >= MAX_ROW_COUNT) return simulation;
  const lastId = simulation.lastId + 1;
  return { ...simulation, lastId, table: [lastId, ...simulation.table] };
}

export function deleteRow(simulation: Simulation, id: Row): Simulation {
  return { ...simulation, table: simulation.table.filter((row) => row !== id) };
}

/** Fetches a page for each reader that has not reached the end. */
export function fetchNextPage(simulation: Simulation): Simulation {
  const { table, pages } = simulation;
  const cursor = cursorAfter(pages.keyset);
  const afterOffset = table.slice(offsetAfter(pages.offset));
  const afterCursor = table.filter((id) => id < cursor);
  return {
    ...simulation,
    pages: {
      offset: addPage(pages.offset, table, afterOffset),
      keyset: addPage(pages.keyset, table, afterCursor),
    },
  };
}

/** Judges both methods alike: all that differs is the `matches` that their queries find. */
function addPage(pages: readonly Page[], table: readonly Row[], matches: Row[]): readonly Page[] {
  if (isFinished(pages)) return pages;
  const rows = matches.slice(0, PAGE_SIZE);
  const furthest = Math.min(...rowsOf(pages));
  const passed = table.filter((id) => id < furthest && id > (rows[0] ?? -Infinity));
  return [...pages, { rows, passed, hasNextPage: matches.length > PAGE_SIZE }];
}

/** The part of a reader's next query that says where to start. */
export function nextClause(method: Method, pages: readonly Page[]): string {
  return method === 'offset' ? `OFFSET ${offsetAfter(pages)}` : `WHERE id < ${cursorAfter(pages)}`;
}

/** Each page's rows, after those that it skipped. A row that came later after all is not skipped. */
export function markRows(pages: readonly Page[]): MarkedRow[][] {
  const received = new Set(rowsOf(pages));
  return pages.map(({ rows, passed }, index) => {
    const earlier = new Set(rowsOf(pages.slice(0, index)));
    return [
      ...passed.filter((id) => !received.has(id)).map((id): MarkedRow => ({ id, mark: 'skipped' })),
      ...rows.map((id): MarkedRow => ({ id, mark: earlier.has(id) ? 'repeated' : 'received' })),
    ];
  });
}

/** As in "1 skipped, 2 repeated". */
export function faultsOf(pages: readonly Page[]): { count: number; summary: string } {
  const marks = markRows(pages).flat();
  const skipped = marks.filter(({ mark }) => mark === 'skipped').length;
  const repeated = marks.filter(({ mark }) => mark === 'repeated').length;
  return { count: skipped + repeated, summary: `${skipped} skipped, ${repeated} repeated` };
}
