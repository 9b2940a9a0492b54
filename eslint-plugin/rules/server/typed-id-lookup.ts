import { loadsOptionsIn, untypedLookupsIn } from '../../server/authorization/id-lookups.js';
import { createRule } from '../create-rule.js';

export default createRule({
  name: 'typed-id-lookup',
  description: 'Require a lookup by Global ID to name the model that it expects',
  reads: ['ruby'],
  presetOptions: { all: { forbidLoads: true } },
  type: 'problem',
  messages: {
    locator:
      'This finds a record of whichever model the client names in the ID. Pass the expected model as `only:`.',
    schema:
      'This finds a record of whichever model the client names in the ID. Pass the expected model, or check the class of the result.',
    loads:
      '`loads:` answers differently for a missing record and a forbidden one, which reveals that a record exists. Take the ID, and look it up in `resolve`.',
  },
  options: {
    schema: {
      forbidLoads: {
        description: 'Whether to report every argument that has `loads:`.',
        type: 'boolean',
      },
    },
    defaults: { forbidLoads: false },
  },
  check(context, options) {
    for (const { through, range } of untypedLookupsIn(context)) {
      context.report({ range, messageId: through });
    }
    for (const range of options.forbidLoads ? loadsOptionsIn(context) : []) {
      context.report({ range, messageId: 'loads' });
    }
  },
});
