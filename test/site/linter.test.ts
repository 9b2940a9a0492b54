import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { startLinter, type WorkerMessage } from '../../.vitepress/playground/linter.js';
import type { State } from '../../.vitepress/playground/state.js';

let workers: FakeWorker[];

class FakeWorker {
  onmessage?: (event: { data: WorkerMessage }) => void;
  onerror?: () => void;
  postMessage = vi.fn();
  terminate = vi.fn();
  constructor() {
    workers.push(this);
  }
  say(data: WorkerMessage) {
    this.onmessage!({ data });
  }
}

const stateOf = (code: string) => ({ code }) as State;

function start() {
  const onReport = vi.fn();
  const { lint } = startLinter('worker.js', onReport);
  lint(stateOf('a'));
  return { lint, onReport, worker: workers[0]! };
}

beforeEach(() => {
  workers = [];
  vi.stubGlobal('Worker', FakeWorker);
  vi.useFakeTimers();
});

afterEach(() => {
  vi.unstubAllGlobals();
  vi.useRealTimers();
});

test('states that are overtaken while the worker is busy are neither linted nor reported', () => {
  const { lint, onReport, worker } = start();
  lint(stateOf('ab'));
  lint(stateOf('abc'));
  worker.say({ findings: [] });
  worker.say({ findings: [] });
  expect(worker.postMessage.mock.calls).toEqual([[stateOf('a')], [stateOf('abc')]]);
  expect(onReport.mock.calls).toEqual([[{ findings: [] }, stateOf('abc')]]);
});

test('a slow download is waited for, but a long run is stopped and the next gets a new worker', () => {
  const { lint, onReport, worker } = start();
  vi.advanceTimersByTime(60_000);
  expect(onReport).not.toHaveBeenCalled();

  worker.say('linting');
  vi.advanceTimersByTime(15_000);
  expect(onReport.mock.lastCall![0].failure).toContain('more than 15 seconds');
  expect(worker.terminate).toHaveBeenCalled();

  lint(stateOf('b'));
  expect(workers[1]!.postMessage).toHaveBeenCalledWith(stateOf('b'));
});

test('a download that hangs is given up, and holds up no other language', () => {
  const { lint, onReport, worker } = start();
  const other = { ...stateOf('b'), language: 'graphql' } as State;
  lint(other);
  expect(worker.terminate).toHaveBeenCalled();
  expect(workers[1]!.postMessage).toHaveBeenCalledWith(other);

  vi.advanceTimersByTime(120_000);
  expect(onReport.mock.calls).toEqual([
    [{ findings: [], failure: expect.stringContaining('did not load') }, other],
  ]);
});

test('a worker that does not load gives a message', () => {
  const { onReport, worker } = start();
  worker.onerror!();
  expect(onReport.mock.lastCall![0].failure).toContain('did not load');
});
