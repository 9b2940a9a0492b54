import { keywordFaultsIn } from '../../server/calling/keywords.js';
import { createRule } from '../create-rule.js';

export default createRule({
  name: 'resolver-keywords',
  description: "Require the keywords of a field's method to match its arguments and extras",
  essential: 'error',
  reads: ['ruby'],
  type: 'problem',
  hasSuggestions: true,
  messages: {
    optional:
      '`{{method}}` requires `{{keyword}}:`, but the argument is optional. A client that leaves it out causes an ArgumentError. Write `{{keyword}}: nil`, or make the argument required.',
    argument:
      '`{{method}}` has no keyword `{{keyword}}:`, so a client that sends that argument causes an ArgumentError. Add the keyword, or remove the argument.',
    extra:
      '`{{method}}` has no keyword `{{keyword}}:`, which `extras` passes on every call, so each call raises ArgumentError. Add the keyword, or remove the extra.',
    unsupplied:
      '`{{method}}` requires `{{keyword}}:`, but no argument or extra passes it, so each call raises ArgumentError. Declare the argument, or remove the keyword.',
    positional:
      '`{{method}}` requires the positional parameter `{{keyword}}`, but graphql-ruby passes only keywords, so each call raises ArgumentError. Make it a keyword that an argument supplies, or remove it.',
    paging:
      '`{{method}}` never gets `{{keyword}}`, because a connection keeps its page arguments for itself. Return the whole list, and let the connection cut the page.',
    key: 'The keywords of `{{method}}` have no key `{{keyword}}`, so this never finds the argument. Its key is `:{{meant}}`.',
    addDefault: 'Default `{{keyword}}:` to `nil`.',
  },
  check(context) {
    for (const { kind, keyword, meant, method, range, edit } of keywordFaultsIn(context)) {
      // `lookahead-extras` reports this one.
      if (kind === 'lookahead') continue;
      context.report({
        range,
        messageId: kind,
        data: { keyword, meant, method },
        suggest:
          kind === 'optional' && edit
            ? [{ messageId: 'addDefault', data: { keyword }, fix: () => edit }]
            : [],
      });
    }
  },
});
