export interface Stream {
  write(text: string): unknown;
  isTTY?: boolean;
}

/** What the command needs of a process. */
export interface Terminal {
  cwd(): string;
  env: Record<string, string | undefined>;
  stdout: Stream;
  stderr: Stream;
}

const STYLES = { error: 31, warning: 33, faint: 2 };
const CLEAR_LINE = '\r\u001b[K';
const PROGRESS_DELAY_MS = 500;
const PROGRESS_INTERVAL_MS = 100;

export type Paint = (style: keyof typeof STYLES, text: string) => string;

export const unpainted: Paint = (_, text) => text;

export function painterFor({ stdout, env }: Terminal): Paint {
  if (!stdout.isTTY || env.NO_COLOR || env.TERM === 'dumb') return unpainted;
  return (style, text) => `\u001b[${STYLES[style]}m${text}\u001b[0m`;
}

export interface Progress {
  update(done: number, total: number): void;
  clear(): void;
}

/** A counter on a terminal's standard error, which a quick run never shows. */
export function startProgress({ stderr, env }: Terminal, label: string): Progress {
  let due = stderr.isTTY && env.TERM !== 'dumb' ? Date.now() + PROGRESS_DELAY_MS : Infinity;
  let isShown = false;
  return {
    update(done, total) {
      if (Date.now() < due) return;
      due = Date.now() + PROGRESS_INTERVAL_MS;
      isShown = true;
      stderr.write(`${CLEAR_LINE}${label} ${done + 1} of ${total}`);
    },
    clear() {
      if (isShown) stderr.write(CLEAR_LINE);
    },
  };
}
