import type { Finding } from './findings.js';
import type { State } from './state.js';

export interface Report {
  readonly findings: readonly Finding[];
  /** What `eslint --fix` would leave, if it would change anything. */
  readonly fixed?: string;
  /** Whether the code has a syntax error. */
  readonly isUnparsed?: boolean;
  /** What is known about why there are no findings. */
  readonly reasons?: readonly string[];
  /** Why the code was not linted. */
  readonly failure?: string;
}

/** The worker says `linting` once it has downloaded what it needs, and then gives its report. */
export type WorkerMessage = 'linting' | Report;

export interface BackgroundLinter {
  lint(state: State): void;
  stop(): void;
}

const TIME_LIMIT_SECONDS = 15;
const DOWNLOAD_LIMIT_SECONDS = 120;
const NOT_LOADED = 'The linter did not load. Check the connection, and reload the page.';

/** Lints in a worker, so that no input can freeze the page. Only the latest state is reported on. */
export function startLinter(
  url: string,
  onReport: (report: Report, state: State) => void,
): BackgroundLinter {
  let worker: Worker | undefined;
  let running: State | undefined;
  let isDownloading = false;
  let latest: State | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function lint(state: State): void {
    latest = state;
    // One language's parser may never arrive, and the others must not wait for it.
    if (running && isDownloading && running.language !== state.language) stop();
    else if (running) return;
    [running, isDownloading] = [state, true];
    worker ??= startWorker();
    worker.postMessage(state);
    failAfter(DOWNLOAD_LIMIT_SECONDS, NOT_LOADED);
  }

  function failAfter(seconds: number, failure: string): void {
    clearTimeout(timer);
    timer = setTimeout(() => finish({ findings: [], failure }), seconds * 1000);
  }

  function startWorker(): Worker {
    const started = new Worker(url, { type: 'module' });
    started.onmessage = ({ data }: MessageEvent<WorkerMessage>) => {
      if (data !== 'linting') return finish(data);
      isDownloading = false;
      const failure = `Linting took more than ${TIME_LIMIT_SECONDS} seconds, and was stopped.`;
      failAfter(TIME_LIMIT_SECONDS, failure);
    };
    started.onerror = () => finish({ findings: [], failure: NOT_LOADED });
    return started;
  }

  function finish(report: Report): void {
    const state = running;
    running = undefined;
    clearTimeout(timer);
    // A worker remembers a failed download, so the next try needs a new one.
    if (report.failure) stop();
    if (state && state === latest) onReport(report, state);
    else if (latest) lint(latest);
  }

  function stop(): void {
    clearTimeout(timer);
    worker?.terminate();
    worker = undefined;
  }

  return { lint, stop };
}
