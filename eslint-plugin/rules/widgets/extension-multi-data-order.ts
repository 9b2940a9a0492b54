import { picksByPosition } from '../../widgets/collapsed-data.js';
import { extensionsIn } from '../../widgets/extensions.js';
import { createRule } from '../create-rule.js';

export default createRule({
  name: 'extension-multi-data-order',
  description: 'Disallow picking a result of `fetchMultiData` by its position',
  essential: 'error',
  reads: ['script'],
  type: 'problem',
  messages: {
    position:
      'The results of `fetchMultiData` are in the order in which they arrived, so this can pick the wrong one. Find each result by its content.',
  },
  check(context) {
    const picks = extensionsIn(context).flatMap((extension) => picksByPosition(context, extension));
    for (const node of new Set(picks)) context.report({ node, messageId: 'position' });
  },
});
