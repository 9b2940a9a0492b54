import { earlyWaitsIn } from '../../server/loading/batching.js';
import { createRule } from '../create-rule.js';

export default createRule({
  name: 'no-early-batch-wait',
  description: 'Disallow waiting for a batch before all of its keys are requested',
  handbook: 'warn',
  reads: ['ruby'],
  type: 'problem',
  messages: {
    load: '`load` waits for its result, so this loop runs one batch for each key. Use `load_all`, or `request` every key first.',
    sync: '`sync` runs the batch now, before other objects have added their keys. Return the lazy value instead.',
  },
  check(context) {
    for (const { by, range } of earlyWaitsIn(context)) {
      context.report({ range, messageId: by });
    }
  },
});
