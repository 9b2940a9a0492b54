import { posix } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { addMonths } from '../../scripts/redirects/formats/dates.js';
import { createProject, TODAY, VITEPRESS } from './support/project.js';

const FOLDERS = ['', 'a/', 'a/b/', 'é (x)/'];
const NAMES = ['index', 'README', 'a', 'b', 'two words', "it's 100%"];
const PATHS = FOLDERS.flatMap((folder) => NAMES.map((name) => `${folder}${name}.md`));
const PAGE_COUNT = 4;

const encode = (path: string) => encodeURI(path).replaceAll('(', '%28').replaceAll(')', '%29');
const relative = (from: string, to: string) => encode(posix.relative(posix.dirname(from), to));

/** Ways to link to a page. Each link names its page's own heading, so a wrong page is an error. */
const LINKS: ((from: string, to: string, anchor: string) => string)[] = [
  (from, to, anchor) => `[x](${relative(from, to)}#${anchor})`,
  (from, to, anchor) => `- [x](<./${relative(from, to).replace(/\.md$/, '')}?q#${anchor}> "t")`,
  (from, to, anchor) => `[${anchor}]: ${relative(from, to)}#${anchor}`,
  (_, to, anchor) => `<a href="/${encode(to).replace(/\.md$/, '.html')}#${anchor}">x</a>`,
];

const scenario = fc.record({
  isVitePress: fc.boolean(),
  paths: fc.shuffledSubarray(PATHS, { minLength: PAGE_COUNT, maxLength: PAGE_COUNT }),
  styles: fc.infiniteStream(fc.constantFrom(...LINKS)),
  steps: fc.array(
    fc.oneof(
      {
        weight: 3,
        arbitrary: fc.record({ page: fc.nat(PAGE_COUNT - 1), to: fc.constantFrom(...PATHS) }),
      },
      { weight: 1, arbitrary: fc.record({ months: fc.nat(5) }) },
    ),
    { minLength: 4, maxLength: 14 },
  ),
});

/** Follows an address through the files themselves, with none of the command's code. */
function textAt(files: Record<string, string>, address: string, hops = 0): string | undefined {
  const entry = JSON.parse(files['redirects.json'] ?? '{}').redirects?.[address];
  const stub = /^redirect_to: '(.*)'$/m.exec(files[address] ?? '')?.[1]?.replaceAll("''", "'");
  const next = stub
    ? posix.join(posix.dirname(address), decodeURIComponent(stub))
    : entry && decodeURIComponent(entry);
  return next && hops < PATHS.length ? textAt(files, next, hops + 1) : files[address];
}

test('after any moves and prunes, no link is dead and every address leads to its page', () => {
  const done = { moves: 0, prunes: 0 };
  fc.assert(
    fc.property(scenario, ({ isVitePress, paths: first, styles, steps }) => {
      const paths = [...first];
      const textOf = (path: string, page: number) => [
        `# Page ${page}`,
        `![x](${relative(path, 'img/logo.png')})`,
        ...paths.map((to, other) => styles.next().value(path, to, `page-${other}`)),
      ];
      const docs = createProject({
        ...(isVitePress && VITEPRESS),
        'img/logo.png': '',
        ...Object.fromEntries(paths.map((path, page) => [path, textOf(path, page).join('\n\n')])),
      });
      const owners = new Map(paths.map((path, page) => [path, page]));
      let today = TODAY;

      try {
        for (const step of steps) {
          if ('months' in step) {
            today = addMonths(today, step.months);
            const { code, stdout } = docs.command('prune', '--today', today);
            expect(code).toBe(0);
            if (stdout.includes('deleted')) done.prunes += 1;
          } else {
            const { page, to } = step;
            const isFree = to !== paths[page] && (owners.get(to) ?? page) === page;
            const { code } = docs.command(
              'move',
              `docs/${paths[page]}`,
              `docs/${to}`,
              '--today',
              today,
            );
            expect(code).toBe(isFree ? 0 : 2);
            if (!isFree) continue;
            paths[page] = to;
            owners.set(to, page);
            done.moves += 1;
          }

          expect(docs.findings('--links', '--today', today)).toEqual([]);
          const files = docs.snapshot();
          for (const [address, page] of owners) {
            expect(textAt(files, address), address).toMatch(new RegExp(`^# Page ${page}\n`));
          }
        }
      } finally {
        docs.remove();
      }
    }),
    { seed: 4, numRuns: 40 },
  );
  expect(done.moves).toBeGreaterThan(100);
  expect(done.prunes).toBeGreaterThan(10);
});
