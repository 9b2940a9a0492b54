import { Refusal } from '../../../eslint-plugin/common/errors.js';
import type { Terminal } from '../../../eslint-plugin/reporting/terminal.js';
import { readArguments } from './arguments.js';
import { HELP } from './help.js';
import { EXIT, warn } from './output.js';
import { runChanges } from './run-changes.js';
import { runCheck } from './run-check.js';
import { version } from './version.js';

/** Runs the command, and returns its exit code. */
export function run(args: string[], terminal: Terminal): number {
  try {
    const request = readArguments(args);
    if (typeof request === 'string') {
      terminal.stdout.write(request === 'help' ? HELP : `${version()}\n`);
      return EXIT.success;
    }
    return (request.command === 'check' ? runCheck : runChanges)(request, terminal);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    warn(terminal, `guiderail-redirects: ${error.message}`);
    return EXIT.misuse;
  }
}
