import { ignoredMethodsIn } from '../../server/calling/ignored-methods.js';
import { createRule } from '../create-rule.js';

export default createRule({
  name: 'no-ignored-method',
  description: 'Disallow a method or a `method:` option that its field never uses',
  essential: 'warn',
  reads: ['ruby'],
  type: 'problem',
  messages: {
    resolver:
      'This method never runs, because field `{{field}}` is resolved by its resolver class. Move the code into the resolver, or remove the method.',
    renamed:
      'This method never runs, because field `{{field}}` names another method in `resolver_method:`. Remove the method or the option.',
    onType:
      'This method never runs: `method:` makes field `{{field}}` call `{{name}}` on the underlying object, not on the type. Use `resolver_method:`, or remove the method.',
    misspelled:
      'Nothing calls `{{name}}`, and field `{{field}}` has no method, so it reads the underlying object. If this method is meant to resolve the field, rename it to `{{field}}`.',
    onMutation:
      'This method never runs: payload field `{{field}}` gets its value from the hash that `resolve` returns, not from the mutation. Put the value in that hash.',
    optionBuiltIn:
      '`method:` has no effect, because every type has a built-in method `{{field}}`, which graphql-ruby calls first. Use `resolver_method:` with a method of your own.',
    optionBesideResolver:
      '`{{name}}:` has no effect, because field `{{field}}` is resolved by its resolver class. Remove the option.',
    optionShadowed:
      '`method:` has no effect, because the type has a method `{{field}}`, which graphql-ruby calls first. Remove the option or that method.',
  },
  check(context) {
    for (const { kind, field, name, range } of ignoredMethodsIn(context)) {
      context.report({ range, messageId: kind, data: { field, name } });
    }
  },
});
