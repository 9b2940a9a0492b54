import { execFileSync } from 'node:child_process';
import {
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { globSync } from 'tinyglobby';
import { onTestFinished } from 'vitest';
import type { Finding } from '../../../eslint-plugin/reporting/findings.js';
import { run } from '../../../scripts/redirects/cli/run.js';

export type Files = Record<string, string | Buffer>;

export const TODAY = '2030-01-15';
export const PAST = '2030-01-14';
export const VITEPRESS = { '../.vitepress/config.js': '' };

export const stub = (to: string, date = '2030-06-01', body = '') =>
  `---\nredirect_to: '${to}'\nremove_date: '${date}'\n---\n${body}`;

/** A VitePress project in `docs/`, whose config exports the given source text. */
export const config = (source: string, before = '') => ({
  '.vitepress/config.ts': `${before}export default ${source};\n`,
});

export const ledger = (redirects: Record<string, unknown>, version = 1) =>
  `${JSON.stringify({ version, redirects }, null, 2)}\n`;

/** A temporary folder whose `docs/` holds the files. The command runs beside `docs/`. */
export function createProject(files: Files) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'guiderail-redirects-')));
  const path = (file: string) => join(root, 'docs', file);
  const write = (more: Files) => {
    for (const [file, content] of Object.entries(more)) {
      mkdirSync(dirname(path(file)), { recursive: true });
      writeFileSync(path(file), content);
    }
  };
  write(files);

  const command = (...args: string[]) => {
    const output = { stdout: '', stderr: '' };
    const code = run(['--today', TODAY, ...args], {
      cwd: () => root,
      env: {},
      stdout: { write: (text) => (output.stdout += text) },
      stderr: { write: (text) => (output.stderr += text) },
    });
    return { code, ...output };
  };
  const findings = (...args: string[]): Finding[] =>
    JSON.parse(command('check', '--format', 'json', ...args).stdout);
  const settings = ['user.name=test', 'user.email=test@example.com', 'commit.gpgsign=false'];
  const git = (...args: string[]) =>
    execFileSync('git', [...settings.flatMap((setting) => ['-c', setting]), ...args], {
      cwd: root,
      stdio: 'pipe',
    });
  const read = (file: string) => readFileSync(path(file), 'utf8');

  return {
    root,
    path,
    write,
    read,
    command,
    findings,
    /** Each finding as `file:line:column code`, with the file named from `docs/`. */
    places: (...args: string[]) =>
      findings(...args).map(
        ({ file, line, column, code }) => `${file.slice('docs/'.length)}:${line}:${column} ${code}`,
      ),
    /** Each finding as its code and the first thing that its message quotes. */
    subjects: (...args: string[]) =>
      findings(...args).map(({ code, message }) => `${code} ${/"([^"]*)"/.exec(message)?.[1]}`),
    /** The text of every file in `docs/`, hidden ones too. */
    snapshot: () =>
      Object.fromEntries(
        globSync('**', { cwd: path('.'), dot: true }).map((file) => [file, read(file)]),
      ),
    git,
    /** Renames a file or a folder as a file manager does, with nothing else changed. */
    rename(from: string, to: string) {
      mkdirSync(dirname(path(to)), { recursive: true });
      renameSync(path(from), path(to));
    },
    commit() {
      git('init', '--template=');
      git('add', '.');
      git('commit', '-m', 'Save the docs');
    },
    remove: () => rmSync(root, { recursive: true }),
  };
}

/** A project that is removed when the test ends. */
export function project(files: Files) {
  const created = createProject(files);
  onTestFinished(created.remove);
  return created;
}
