import rule from '../../../eslint-plugin/rules/server/time-offset.js';
import { inType, raises } from '../../support/ruby-cases.js';
import { ruby, testRule } from '../../support/rule-tester.js';

const coerce = (body, rest?) =>
  ruby(`class TimeType < BaseScalar\n def self.coerce_input(value, _)\n ${body}\n end\nend`, rest);

testRule(rule, {
  valid: [
    coerce('Time.rfc3339(value)'),
    coerce('Date.parse(value)'),
    coerce('raise Invalid unless value.match?(OFFSET)\n Time.iso8601(value)'),
    coerce('check_offset(value)\n Time.parse(value)'),
    inType('def coerce_input(value) = Time.parse(value)'),
  ],
  invalid: [
    coerce('«Time.zone.parse(value)»', raises('lenient')),
    coerce('return if value.nil?\n «::DateTime.iso8601(value)».utc', raises('lenient')),
  ],
});
