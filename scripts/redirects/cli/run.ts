import { join } from 'node:path';
import { pathFrom } from '../addresses/disk.js';
import { collect, type Docs } from '../collect.js';
import { check, planFix } from '../commands/check.js';
import { planMove, planMoveToUrl } from '../commands/move.js';
import { planPrune } from '../commands/prune.js';
import { Refusal } from '../errors.js';
import { toFindings } from '../findings.js';
import { verify, write, type Change } from '../write.js';
import { readArguments, type Request } from './arguments.js';
import { HELP } from './help.js';
import { docsFolder, pathsOfMove } from './paths.js';
import { count, formatChange, formatFinding } from './report.js';
import { painterFor, printable, startProgress, type Terminal } from './terminal.js';
import { version } from './version.js';

const EXIT = { success: 0, findings: 1, misuse: 2 };
/** One letter before a colon is a Windows drive. */
const URL_OPERAND = /^[a-z][a-z\d+.-]+:/i;

/** Runs the command, and returns its exit code. */
export function run(args: string[], terminal: Terminal): number {
  try {
    const request = readArguments(args);
    if (typeof request === 'string') {
      terminal.stdout.write(request === 'help' ? HELP : `${version()}\n`);
      return EXIT.success;
    }
    const docs = collect(docsFolder(terminal.cwd(), request.folder), { flavor: request.flavor });
    return (request.command === 'check' ? runCheck : runChanges)(docs, request, terminal);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    terminal.stderr.write(`guiderail-redirects: ${printable(error.message)}\n`);
    return EXIT.misuse;
  }
}

function runCheck(original: Docs, request: Request, terminal: Terminal): number {
  const { today, since, links, maxWarnings } = request;
  if (original.pages.size === 0 && !original.ledger && since === undefined) {
    throw new Refusal(`${original.root} holds no .md files. Name the folder of the pages.`);
  }
  const progress = startProgress(terminal);
  const options = { today, since, findDead: links, onProgress: progress.update };
  // Checking first means that a bad --since stops the run before anything is written.
  let problems = check(original, options);
  const fixes = request.fix ? planFix(original) : [];
  if (fixes.length > 0) {
    write(original.root, fixes);
    problems = check(collect(original.root, { flavor: original.flavor }), options);
  }
  progress.clear();

  const findings = toFindings(problems, original.root, terminal.cwd());
  const errors = findings.filter(({ severity }) => severity === 'error').length;
  const warnings = findings.length - errors;
  if (request.format === 'json') {
    print(terminal, [JSON.stringify(findings, null, 2)]);
  } else {
    const paint = painterFor(terminal);
    const scope = `${count(original.pages.size, 'page')} and ${count(original.redirects.size, 'redirect')}`;
    print(terminal, [
      ...describeChanges(original, fixes, request, terminal),
      ...findings.map((finding) => formatFinding(finding, paint)),
      `Checked ${scope}: ${count(errors, 'error')}, ${count(warnings, 'warning')}.`,
    ]);
  }
  if (warnings > maxWarnings) {
    terminal.stderr.write(`Too many warnings: --max-warnings is ${maxWarnings}.\n`);
  }
  return errors > 0 || warnings > maxWarnings ? EXIT.findings : EXIT.success;
}

function runChanges(docs: Docs, request: Request, terminal: Terminal): number {
  const changes = plan(docs, request, terminal.cwd());
  (request.dryRun ? verify : write)(docs.root, changes);
  const lines = describeChanges(docs, changes, request, terminal);
  print(terminal, lines.length > 0 ? lines : ['No stub has expired.']);
  for (const [path, cause] of docs.unreadable) {
    terminal.stderr.write(`${printable(`Links in ${path} were left as they are: ${cause}.`)}\n`);
  }
  return EXIT.success;
}

function plan(docs: Docs, { command, operands, today }: Request, cwd: string): Change[] {
  if (command === 'prune') return planPrune(docs, today);
  const [old = '', destination = ''] = operands;
  const isUrl = URL_OPERAND.test(destination);
  const [from, to] = pathsOfMove(cwd, docs.root, old, isUrl ? old : destination);
  return isUrl ? planMoveToUrl(docs, from, destination, today) : planMove(docs, from, to, today);
}

function describeChanges(
  { root }: Docs,
  changes: readonly Change[],
  { dryRun }: Request,
  terminal: Terminal,
): string[] {
  return changes.map((change) =>
    formatChange(change, pathFrom(terminal.cwd(), join(root, change.path)), dryRun),
  );
}

function print({ stdout }: Terminal, lines: readonly string[]): void {
  stdout.write(`${lines.join('\n')}\n`);
}
