import { resolverInstancesIn } from '../../server/calling/resolver-instances.js';
import { createRule } from '../create-rule.js';

export default createRule({
  name: 'no-resolver-instances',
  description: 'Disallow constructing a resolver or mutation in application code',
  handbook: 'warn',
  reads: ['ruby'],
  type: 'problem',
  messages: {
    instance:
      'Calling `{{name}}` yourself skips its `authorized?`, `ready?` and argument validation. Move the shared code to a finder, a service or the model.',
  },
  check(context) {
    for (const { text, range } of resolverInstancesIn(context)) {
      context.report({ range, messageId: 'instance', data: { name: text } });
    }
  },
});
