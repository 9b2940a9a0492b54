import type { ParseArgsConfig } from 'node:util';

/** What a command needs of a process. */
export interface Terminal {
  cwd(): string;
  stdout: { write(text: string): unknown };
  stderr: { write(text: string): unknown };
}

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

/** A refusal to tell the user of, without a stack. The exit code is 2. */
export class UsageError extends Error {}
