import rule from '../../../eslint-plugin/rules/server/lookahead-connection.js';
import { inMethod, inType, raises } from '../../support/ruby-cases.js';
import { testRule } from '../../support/rule-tester.js';

testRule(rule, {
  valid: [
    inMethod(
      'lookahead.selection(:nodes).selects?(:a) || lookahead.selection(:edges).selection(:node).selects?(:a)',
    ),
    inType(
      'def a = lookahead.selection(:nodes)\n def b = lookahead.selection(:edges).selection(:node)',
    ),
    inMethod('lookahead.selection(:edges).selects?(:cursor)'),
    inMethod('lookahead.selects?(:node)'),
    inMethod('lookahead.selection(:author).selects?(:name)'),
  ],
  invalid: [
    inMethod('lookahead.selection(«:nodes»).selects?(:a)', raises('nodes')),
    inMethod("lookahead.selects?(«'nodes'»)", raises('nodes')),
    inMethod('lookahead.selection(«:edges»)&.selection(:node)', raises('edges')),
  ],
});
