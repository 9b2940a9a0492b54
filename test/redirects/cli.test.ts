import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { afterEach, expect, test, vi } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { run } from '../../scripts/redirects/cli/run.js';
import { PAST, project, stub, TODAY } from './support/project.js';

const withWarning = { 'new.md': '', 'old.md': stub('new.md', PAST) };
const repository = fileURLToPath(new URL('../..', import.meta.url));

afterEach(() => vi.restoreAllMocks());

test('the executable prints findings, and exits with 1 for an error', () => {
  const docs = project({ 'a.md': stub('nowhere.md') });
  const args = [
    '--import',
    'tsx',
    'scripts/redirects/bin.ts',
    'check',
    docs.path('.'),
    '--today',
    TODAY,
  ];
  expect(spawnSync(process.execPath, args, { cwd: repository, encoding: 'utf8' })).toMatchObject({
    status: 1,
    stderr: '',
    stdout: expect.stringMatching(
      /a\.md:2:14 {2}error {2}"nowhere.md" does not exist.*missing-target\n/,
    ),
  });
});

test('warnings fail a run only past --max-warnings', () => {
  const { command } = project(withWarning);
  expect(command('check').code).toBe(0);
  expect(command('check', '--max-warnings', '1').code).toBe(0);
  expect(command('check', '--max-warnings', '0')).toMatchObject({
    code: 1,
    stderr: 'Too many warnings: --max-warnings is 0.\n',
  });
});

test('--help and --version need no docs', () => {
  const { command } = project({});
  expect(command('move', '--help')).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('Usage'),
  });
  expect(command('--version')).toMatchObject({ code: 0, stdout: `${manifest.version}\n` });
});

test.each([
  [[], 'The command must be check, move or prune.'],
  [['chekc'], 'not "chekc"'],
  [['check', 'docs', 'more'], 'Usage: guiderail-redirects check [dir]'],
  [['move', 'a.md'], 'Usage: guiderail-redirects move <old>... <new> [dir]'],
  [['check', '--link'], "Unknown option '--link'"],
  [['check', '--fix', '--dry-run'], '--dry-run is not an option of check'],
  [['check', '--format', 'xml'], '--format must be text, json, github or gitlab'],
  [['check', '--new-only'], '--new-only needs --since'],
  [['prune', '--also', 'READNE.md'], 'matches no Markdown file'],
  [['check', '--slugs', 'hugo'], '--slugs must be github or vitepress'],
  [['check', '--max-warnings', 'few'], 'must be a whole number'],
  [['check', '--today', '03/04/2030'], 'is ambiguous'],
  [['check', '--since'], 'argument missing'],
  [['check', 'absent'], 'absent is not a folder'],
  [['check', 'docs/new.md'], 'new.md is not a folder'],
  [['check', 'src'], 'holds no .md files'],
])('%j is misuse', (args, message) => {
  expect(project({ ...withWarning, '../src/a.js': '' }).command(...args)).toEqual({
    code: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});

test('hidden folders and node_modules are not read', () => {
  const broken = stub('nowhere.md');
  const docs = project({ 'a.md': '', '.cache/a.md': broken, 'node_modules/b/a.md': broken });
  expect(docs.findings()).toEqual([]);
});

test('a control character in a link is printed as text', () => {
  const { stdout } = project({ 'a.md': '[a](#%1B%5B2J)' }).command('check', '--links');
  expect(stdout).toContain(String.raw`"#\x1b[2J"`);
});

function outputOf({ isTTY = true, env = {}, msPerStep = 0 }) {
  const { root } = project(withWarning);
  let now = 0;
  vi.spyOn(Date, 'now').mockImplementation(() => (now += msPerStep));
  const output = { stdout: '', stderr: '' };
  const stream = (name: keyof typeof output) => ({
    isTTY,
    write: (text: string) => (output[name] += text),
  });
  run(['check', '--today', TODAY], {
    cwd: () => root,
    env,
    stdout: stream('stdout'),
    stderr: stream('stderr'),
  });
  return output;
}

test('colour is only for a terminal', () => {
  expect(outputOf({}).stdout).toContain('\u001b[33mwarning');
  expect(outputOf({ isTTY: false }).stdout).not.toContain('\u001b');
  expect(outputOf({ env: { NO_COLOR: '1' } }).stdout).not.toContain('\u001b');
});

test('progress is only for a long run on a terminal, and is erased', () => {
  expect(outputOf({ msPerStep: 1000 }).stderr).toContain('Checking page 2 of 2\r\u001b[K');
  expect(outputOf({ msPerStep: 1000, isTTY: false }).stderr).toBe('');
  expect(outputOf({}).stderr).toBe('');
});

test.each([
  [['/sdk/**'], ['a.md:1:13', 'old/b.md:1:1']],
  [['sdk'], ['a.md:1:13', 'old/b.md:1:1']],
  [['**/*.png', 'docs/old/'], ['a.md:1:1']],
  [['old/*.md', '/img/**', '/sdk/a'], []],
  [
    ['other/**', ''],
    ['a.md:1:1', 'a.md:1:13', 'old/b.md:1:1'],
  ],
])('--ignore %j leaves %j', (globs, left) => {
  const { places } = project({
    'a.md': '[a](/sdk/a) ![b](./img/b.png)',
    'old/b.md': '[a](../c.md)',
  });
  const args = globs.flatMap((glob) => ['--ignore', glob]);
  expect(places('--links', ...args)).toEqual(left.map((place) => `${place} dead-link`));
});

test('--format github prints annotations, in which text stays text', () => {
  const { command } = project({ ...withWarning, 'a,b.md': '[a](#100%25%0A::error::)' });
  expect(command('check', '--links', '--format', 'github').stdout.split('\n')).toEqual([
    expect.stringMatching(
      /^::error file=docs\/a%2Cb.md,line=1,col=1,title=dead-anchor::.*"#100%25\\x0a::error::"/,
    ),
    expect.stringMatching(/^::warning file=docs\/old.md,line=3,col=14,title=expired::The stub/),
    'Checked 3 pages and 1 redirect: 1 error, 1 warning.',
    '',
  ]);
});

test('--format gitlab prints a Code Quality report, whose fingerprints survive an edit above', () => {
  const docs = project({ 'a.md': '[a](b.md) [a](b.md)' });
  const report = () => JSON.parse(docs.command('check', '--links', '--format', 'gitlab').stdout);
  const [first, second] = report();
  expect(first).toEqual({
    description: expect.stringContaining('"b.md" does not exist'),
    check_name: 'dead-link',
    fingerprint: expect.stringMatching(/^[\da-f]{64}$/),
    severity: 'major',
    location: { path: 'docs/a.md', lines: { begin: 1 } },
  });
  expect(second.fingerprint).not.toBe(first.fingerprint);
  docs.write({ 'a.md': `# New\n\n${docs.read('a.md')}` });
  expect(report()[0]).toMatchObject({
    fingerprint: first.fingerprint,
    location: { lines: { begin: 3 } },
  });
});
