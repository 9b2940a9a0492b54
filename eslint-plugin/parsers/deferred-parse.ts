import { ParseError } from './parse-error.js';

// A parser is not told the settings, so it cannot know whether a file is the team's to edit. Under
// the presets' processor it puts off its work: a rule then skips the file, or the error comes last.

/** A parse that runs when its result is first asked for. */
export class Attempt<Result> {
  private outcome: { result?: Result; error?: ParseError } | undefined;

  constructor(private readonly parse: () => Result) {}

  get result(): Result | undefined {
    return this.run().result;
  }

  get error(): ParseError | undefined {
    return this.run().error;
  }

  private run(): { result?: Result; error?: ParseError } {
    try {
      return (this.outcome ??= { result: this.parse() });
    } catch (error) {
      if (!(error instanceof ParseError)) throw error;
      return (this.outcome = { error });
    }
  }
}

interface OpenFile {
  readonly filename: string;
  attempt?: Attempt<unknown>;
  isSkipped?: boolean;
  isPassedOver?: boolean;
}

let current: OpenFile | undefined;

export function openFile(filename: string): void {
  current = { filename };
}

/** Whether the processor will report this parse's error, so that the parser need not throw it. */
export function defer(filename: string | undefined, attempt: Attempt<unknown>): boolean {
  if (!current || current.filename !== filename || current.attempt) return false;
  current.attempt = attempt;
  return true;
}

export function markSkipped(filename: string): void {
  if (current?.filename === filename) current.isSkipped = true;
}

// One object, since a stack trace for each of a project's Ruby files would cost more than the rest.
const PASSED_OVER = new ParseError('This file is not linted.', '', 0);

/** Ends the lint of a file before any rule is set up. The processor drops the error that does it. */
export function passOver(filename: string): void {
  if (current?.filename !== filename) return;
  current.isPassedOver = true;
  throw PASSED_OVER;
}

export function closeFile(): {
  isSkipped: boolean;
  isPassedOver: boolean;
  error: ParseError | undefined;
} {
  const { attempt, isSkipped = false, isPassedOver = false } = current ?? {};
  current = undefined;
  return { isSkipped, isPassedOver, error: isSkipped ? undefined : attempt?.error };
}
