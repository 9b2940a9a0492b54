import { uniqueBy } from '../../common/collections.js';
import { readsBeforeData } from '../../widgets/collapsed-data.js';
import { extensionsIn } from '../../widgets/extensions.js';
import { createRule } from '../create-rule.js';

export default createRule({
  name: 'extension-buttons-before-data',
  description: 'Require `tertiaryButtons` to work before the data has arrived',
  handbook: 'warn',
  reads: ['script'],
  type: 'problem',
  messages: {
    argument:
      '`tertiaryButtons` gets no argument, so this throws and the widget does not render. Read `this.collapsedData`.',
    nested:
      '`tertiaryButtons` also runs while `collapsedData` is still `{}`, so this throws and the widget does not render. Use `?.`, or check the value first.',
  },
  check(context) {
    const reads = extensionsIn(context).flatMap((extension) => readsBeforeData(context, extension));
    for (const { kind, node } of uniqueBy(reads, (read) => read.node)) {
      context.report({ node, messageId: kind });
    }
  },
});
