// Measures the guide's offset and keyset queries, and writes the data that its cost page plots.
import { writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { PGlite } from '@electric-sql/pglite';
import { exampleSql, measure, seed } from './measure.js';

const OUTPUT = new URL('../../.vitepress/theme/demos/pagination/cost.json', import.meta.url);
const PAGES = [1, 5, 10, 50, 100, 500, 1_000, 5_000, 10_000, 50_000];
const settings = { rowCount: 1_000_000, pageSize: 20, runs: 15 };

const db = await PGlite.create();
console.log(`Inserting ${settings.rowCount.toLocaleString('en')} rows…`);
await db.exec(exampleSql('table'));
await seed(db, settings.rowCount);

const pages = [];
for (const page of PAGES) {
  const { offset, keyset } = await measure(db, { ...settings, page });
  pages.push({ page, offset, keyset });
  console.log(
    `Page ${page}: offset reads ${offset.rows} rows in ${offset.milliseconds} ms, ` +
      `keyset ${keyset.rows} in ${keyset.milliseconds} ms`,
  );
}

const { rows } = await db.query<{ server_version: string }>('SHOW server_version');
await db.close();

const method = {
  ...settings,
  postgres: rows[0]?.server_version,
  node: process.versions.node,
  processor: cpus()[0]?.model,
};
writeFileSync(OUTPUT, `${JSON.stringify({ method, pages }, null, 2)}\n`);
