import type { Finding } from './findings.js';
import type { State } from './state.js';

export interface Report {
  readonly findings: readonly Finding[];
  /** What `eslint --fix` would leave, if it would change anything. */
  readonly fixed?: string;
  /** Why there are no findings to give. */
  readonly failure?: string;
}

/** The worker says `linting` once it has downloaded what it needs, and then gives its report. */
export type WorkerMessage = 'linting' | Report;

export interface BackgroundLinter {
  lint(state: State): void;
  stop(): void;
}

const TIME_LIMIT_SECONDS = 15;

/** Lints in a worker, so that no input can freeze the page. Only the latest state is reported on. */
export function startLinter(
  url: string,
  onReport: (report: Report, state: State) => void,
): BackgroundLinter {
  let worker: Worker | undefined;
  let running: State | undefined;
  let latest: State | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function lint(state: State): void {
    latest = state;
    if (running) return;
    running = state;
    worker ??= startWorker();
    worker.postMessage(state);
  }

  function startWorker(): Worker {
    const started = new Worker(url, { type: 'module' });
    started.onmessage = ({ data }: MessageEvent<WorkerMessage>) => {
      if (data !== 'linting') return finish(data);
      const failure = `Linting took more than ${TIME_LIMIT_SECONDS} seconds, and was stopped.`;
      timer = setTimeout(() => finish({ findings: [], failure }), TIME_LIMIT_SECONDS * 1000);
    };
    started.onerror = () => {
      finish({
        findings: [],
        failure: 'The linter did not load. Check the connection, and reload the page.',
      });
    };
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
