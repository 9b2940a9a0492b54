import { apolloStubsIn } from '../../client/test-doubles.js';
import { createRule } from '../create-rule.js';

export default createRule({
  name: 'no-apollo-stubs',
  description: "Disallow tests that replace `$apollo` or Apollo's hooks with stubs",
  reads: ['script'],
  type: 'suggestion',
  messages: {
    stub: "This replaces Apollo with stubs, so the test does not run the component's queries, variables or cache updates. Use a real client, and mock its responses.",
  },
  check(context) {
    for (const node of apolloStubsIn(context)) context.report({ node, messageId: 'stub' });
  },
});
