import type { ParseArgsConfig } from 'node:util';
import type { Terminal } from '../reporting/terminal.js';

export interface Invocation {
  /** The one file or folder that may follow the command's name. */
  readonly path: string | undefined;
  readonly flags: Readonly<Record<string, string | undefined>>;
}

export interface Command {
  /** Its part of `--help`. */
  readonly help: string;
  readonly options: ParseArgsConfig['options'];
  /** Returns the exit code. */
  run(invocation: Invocation, terminal: Terminal): number | Promise<number>;
}
