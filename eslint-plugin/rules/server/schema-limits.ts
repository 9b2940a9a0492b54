import { schemaClassesIn } from '../../server/execution/limits.js';
import { createRule } from '../create-rule.js';

export default createRule({
  name: 'schema-limits',
  description: 'Require limits on the depth, complexity and page size of queries',
  handbook: 'warn',
  reads: ['ruby'],
  type: 'problem',
  messages: {
    missing:
      '`{{name}}` does not set {{limits}}. graphql-ruby has no such limit by default, so one query can exhaust the server.',
  },
  check(context) {
    for (const { name, lacks } of schemaClassesIn(context)) {
      const limits = lacks
        .map((limit) => `\`${limit}\``)
        .join(', ')
        .replace(/, (?!.*,)/, ' or ');
      context.report({
        range: name.range,
        messageId: 'missing',
        data: { name: name.text, limits },
      });
    }
  },
});
