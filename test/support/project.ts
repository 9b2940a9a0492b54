import { Linter } from 'eslint';
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';
import guiderail from '../../eslint-plugin/index.js';

/** A folder of files that lasts for one test, linted by one long-lived linter as in an editor. */
export function createProject(files, settings = {}, preset = 'recommended') {
  const cwd = realpathSync(mkdtempSync(join(tmpdir(), 'guiderail-')));
  onTestFinished(() => rmSync(cwd, { recursive: true }));

  const write = (name, content) => {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, name), content);
  };
  // Discovery stops at a repository's root.
  mkdirSync(join(cwd, '.git'));
  for (const [name, content] of Object.entries(files)) write(name, content);

  const linter = new Linter({ cwd });
  const config = [...guiderail.configs[preset], { settings: { guiderail: settings } }];
  const read = (name) => readFileSync(join(cwd, name), 'utf8');
  const lint = (name, text = read(name)) => linter.verify(text, config, join(cwd, name));
  return {
    cwd,
    write,
    read,
    lint,
    remove: (name) => rmSync(join(cwd, name)),
    rulesRaisedBy: (name, text) =>
      lint(name, text).map(({ ruleId, message }) => ruleId?.replace('guiderail/', '') ?? message),
    fix: (name) => linter.verifyAndFix(read(name), config, join(cwd, name)).output,
  };
}
