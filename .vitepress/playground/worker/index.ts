import type { WorkerMessage } from '../linter.js';
import type { State } from '../state.js';
import { prepareLinter } from './lint.js';

const send = (message: WorkerMessage): void => postMessage(message);

addEventListener('message', async ({ data: state }: MessageEvent<State>) => {
  let cause = 'A part of the linter did not load. Check the connection, and reload the page.';
  try {
    const lint = await prepareLinter(state);
    cause = 'The linter failed.';
    send('linting');
    send(lint());
  } catch (error) {
    send({ findings: [], failure: `${cause} (${String(error)})` });
  }
});
