import rule from '../../../eslint-plugin/rules/server/tracer-yields.js';
import { raises } from '../../support/ruby-cases.js';
import { ruby, testRule } from '../../support/rule-tester.js';

const trace = (body, rest?) =>
  ruby(`module Tracer\n def self.trace(key, data, &block)\n ${body}\n end\nend`, rest);

testRule(rule, {
  valid: [
    trace('result = yield\n count(key)\n result'),
    trace("return yield unless key == 'parse'\n measure(key) { yield }"),
    trace('yield\n rescue => e\n raise e\n ensure\n count(key)'),
    trace('result = nil\n time = measure { result = yield }\n result'),
    trace('measure(key, &block)'),
    trace('block.call.tap { count(key) }'),
    ruby('module TimingTrace\n def execute_field(**) = measure { super }\nend'),
    ruby('class Logger\n def trace(key, data) = write(key)\nend'),
  ],
  invalid: [
    trace('yield\n «count(key)»', raises('replaced')),
    trace("«return» unless key == 'parse'\n yield", raises('skipped')),
    trace("yield if «key == 'parse'»", raises('skipped')),
    ruby('class Tracer\n def «trace»(key, data) = count(key)\nend', raises('skipped')),
    ruby(
      'module TimingTrace\n def execute_field(**)\n super\n «count»\n end\nend',
      raises('replaced'),
    ),
  ],
});
