import { uniqueBy } from '../../common/collections.js';
import { repeatedIdsIn } from '../../widgets/row-ids.js';
import { createRule } from '../create-rule.js';

const EFFECT = 'so the list cannot tell the rows apart';

export default createRule({
  name: 'extension-row-ids',
  description: "Disallow two rows with one `id` in a widget's list",
  handbook: 'warn',
  reads: ['script'],
  type: 'problem',
  messages: {
    twice: `An earlier row has this \`id\` too, ${EFFECT}. Give each row its own.`,
    constant: `Every row from this \`map\` gets the same \`id\`, ${EFFECT}. Take it from the item.`,
    index: `An earlier part of the list also uses its index as the \`id\`, ${EFFECT}. Add a prefix.`,
  },
  check(context) {
    for (const { kind, node } of uniqueBy(repeatedIdsIn(context), (each) => each.node)) {
      context.report({ node, messageId: kind });
    }
  },
});
