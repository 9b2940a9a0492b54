import fs from 'node:fs';
import { posix } from 'node:path';
import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { addMonths } from '../../scripts/redirects/formats/dates.js';
import { config, createProject, TODAY } from './support/project.js';

const FOLDERS = ['', 'a/', 'a/b/', 'é (x)/'];
const NAMES = ['index', 'README', 'c', 'b', 'two words', "it's 100%"];
const PATHS = FOLDERS.flatMap((folder) => NAMES.map((name) => `${folder}${name}.md`));
const PAGE_COUNT = 3;
const CONFIG = '.vitepress/config.ts';
const IMAGE = 'The only copy of the logo';

const encode = (path: string) => encodeURI(path).replaceAll('(', '%28').replaceAll(')', '%29');
const relative = (from: string, to: string) => encode(posix.relative(posix.dirname(from), to));

/** Ways to link to a page. Each link names its page's own heading, so a wrong page is an error. */
const LINKS: ((from: string, to: string, anchor: string) => string)[] = [
  (from, to, anchor) => `[x](${relative(from, to)}#${anchor})`,
  (from, to, anchor) =>
    `- [x](<./${relative(from, to).replace(/\.md$/, '.html')}?q#${anchor}> "t")`,
  (from, to, anchor) => `[${anchor}]: ${relative(from, to)}#${anchor}`,
  (_, to, anchor) => `<a href="/${encode(to).replace(/\.md$/, '.html')}#${anchor}">x</a>`,
];

const step = fc.oneof(
  {
    weight: 3,
    arbitrary: fc.record({ page: fc.nat(PAGE_COUNT - 1), to: fc.constantFrom(...PATHS) }),
  },
  { weight: 2, arbitrary: fc.record({ folderOf: fc.nat(PAGE_COUNT - 1), isNested: fc.boolean() }) },
  { weight: 2, arbitrary: fc.record({ months: fc.integer({ min: 2, max: 5 }) }) },
);

const scenario = fc.record({
  isVitePress: fc.boolean(),
  paths: fc.shuffledSubarray(PATHS, { minLength: PAGE_COUNT, maxLength: PAGE_COUNT }),
  styles: fc.infiniteStream(fc.constantFrom(...LINKS)),
  steps: fc.array(step, { minLength: 4, maxLength: 8 }),
  failures: fc.infiniteStream(fc.record({ call: fc.nat(9), lasts: fc.boolean() })),
});
type Scenario = typeof scenario extends fc.Arbitrary<infer Value> ? Value : never;

/** The first item has a `base`, which a page may take along, or leave. */
function sidebarOf(paths: string[]) {
  const [first = '', ...others] = paths.map((path, page) => `/${encode(path)}#page-${page}`);
  const cut = first.lastIndexOf('/') + 1;
  const group = { base: first.slice(0, cut), items: [{ link: first.slice(cut) }] };
  return [group, ...others.map((link) => ({ link }))];
}

/** Runs the config, and gives the file that each item leads to. */
function filesInSidebar(source: string): string[] {
  type Item = { base?: string; link?: string; items?: Item[] };
  const walk = (items: Item[], inherited: string): string[] =>
    items.flatMap(({ base = inherited, link, items }) => (items ? walk(items, base) : base + link));
  const { themeConfig } = new Function(source.replace('export default', 'return'))();
  return walk(themeConfig.sidebar, '').map((link) =>
    decodeURIComponent(link.slice(1).split('#')[0]!),
  );
}

/** Follows an address through the files themselves, with none of the command's code. */
function textAt(files: Record<string, string>, address: string, hops = 0): string | undefined {
  const entry = JSON.parse(files['redirects.json'] ?? '{}').redirects?.[address];
  const stub = /^redirect_to: '(.*)'$/m.exec(files[address] ?? '')?.[1]?.replaceAll("''", "'");
  const next = stub
    ? posix.join(posix.dirname(address), decodeURIComponent(stub))
    : !(address in files) && entry && decodeURIComponent(entry);
  return next && hops < PATHS.length ? textAt(files, next, hops + 1) : files[address];
}

/** Makes renaming and deleting fail at one call, or from that call on. */
function breakDisk({ call, lasts }: { call: number; lasts: boolean }) {
  let calls = 0;
  for (const name of ['renameSync', 'unlinkSync'] as const) {
    const real = fs[name] as (...args: unknown[]) => void;
    vi.spyOn(fs, name).mockImplementation((...args: unknown[]) => {
      calls += 1;
      if (calls === call + 1 || (lasts && calls > call)) throw new Error('EIO: i/o error');
      real(...args);
    });
  }
}

afterEach(() => vi.restoreAllMocks());

const done = { pages: 0, folders: 0, prunes: 0, configEdits: 0, undone: 0, halfDone: 0 };

function play({ isVitePress, paths: first, styles, steps, failures }: Scenario) {
  let paths = [...first];
  const logo = posix.join(posix.dirname(paths[0]!), 'logo.png');
  const textOf = (path: string, page: number) => [
    `# Page ${page}`,
    `![x](${relative(path, logo)})`,
    ...paths.map((to, other) => styles.next().value(path, to, `page-${other}`)),
  ];
  const docs = createProject({
    ...(isVitePress && config(JSON.stringify({ themeConfig: { sidebar: sidebarOf(paths) } }))),
    [logo]: IMAGE,
    ...Object.fromEntries(paths.map((path, page) => [path, textOf(path, page).join('\n\n')])),
  });
  const owners = new Map(paths.map((path, page) => [path, page]));
  let today = TODAY;

  function expectNothingLost(files: Record<string, string>) {
    expect(Object.values(files)).toContain(IMAGE);
    for (const [address, page] of owners) {
      expect(textAt(files, address), address).toMatch(new RegExp(`^# Page ${page}\n`));
    }
    if (!isVitePress) return;
    for (const [page, path] of filesInSidebar(files[CONFIG]!).entries()) {
      expect(textAt(files, path), path).toMatch(new RegExp(`^# Page ${page}\n`));
    }
  }

  /** Runs a command on a failing disk first, and then, from the same files, on a sound one. */
  function run(...args: string[]) {
    const [before, failure] = [docs.snapshot(), failures.next().value];
    breakDisk(failure);
    const result = docs.command(...args, '--today', today);
    vi.restoreAllMocks();
    if (!result.stderr.includes('EIO')) return result;

    const files = docs.snapshot();
    if (result.stderr.includes('Nothing was changed')) {
      expect(files).toEqual(before);
      done.undone += 1;
    } else {
      expect(failure.lasts).toBe(true);
      expectNothingLost(files);
      done.halfDone += 1;
      fs.rmSync(docs.path('.'), { recursive: true });
      docs.write(before);
    }
    return docs.command(...args, '--today', today);
  }

  try {
    for (const [index, step] of steps.entries()) {
      let result;
      if ('months' in step) {
        today = addMonths(today, step.months);
        result = run('prune');
        if (result.stdout.includes('deleted')) done.prunes += 1;
      } else if ('folderOf' in step) {
        const from = posix.dirname(paths[step.folderOf]!);
        const to = step.isNested ? `deep/er ${index}` : `new-${index}`;
        if (from === '.' || to.startsWith(from)) continue;
        result = run('move', `docs/${from}`, `docs/${to}`);
        paths = paths.map((path) =>
          path.startsWith(`${from}/`) ? to + path.slice(from.length) : path,
        );
        done.folders += 1;
      } else {
        const { page, to } = step;
        result = run('move', `docs/${paths[page]}`, `docs/${to}`);
        if (to === paths[page] || (owners.get(to) ?? page) !== page) {
          expect(result.code).toBe(2);
          continue;
        }
        paths[page] = to;
        done.pages += 1;
      }
      expect(result).toMatchObject({ code: 0, stderr: '' });
      if (result.stdout.includes(CONFIG)) done.configEdits += 1;
      paths.forEach((path, page) => owners.set(path, page));

      const files = docs.snapshot();
      expectNothingLost(files);
      if (isVitePress) expect(filesInSidebar(files[CONFIG]!)).toEqual(paths);
      expect(
        docs.findings('--links', '--today', today).filter(({ code }) => code !== 'expired'),
      ).toEqual([]);
    }
  } finally {
    docs.remove();
  }
}

test('after any moves and prunes, failed or not, every link and address leads to its page', () => {
  fc.assert(fc.property(scenario, play), { seed: 4, numRuns: 14 });
  for (const [kind, count] of Object.entries(done)) expect(count, kind).toBeGreaterThan(4);
});
