import rule from '../../../eslint-plugin/rules/widgets/extension-known-keys.js';
import { js, testRule, ts, vue } from '../../support/rule-tester.js';
import { component, extension } from './support.js';

const renamed = (top, to) =>
  js(extension({ top }), {
    errors: [
      {
        messageId: 'misspelt',
        suggestions: [{ messageId: 'rename', output: extension({ top: to }) }],
      },
    ],
  });

testRule(rule, {
  valid: [
    ...['enablePolling', 'enableExpandedPolling', 'expandEvent', 'modalComponent', 'telemetry'].map(
      (key) => js(extension({ top: `${key}: value` })),
    ),
    js(extension({ top: '...shared' })),
    js(extension({ top: '[key]: true' })),
    js(extension({ methods: 'data() {}, watch() {}' })),
    js(extension({ top: 'order: 1' }), { options: [{ allow: ['order'] }] }),
    js('export default { data() {}, watch: {}, methods: { load() {} } };'),
    js("export default { data() {}, template: '<p/>', methods: { fetchFullData() {} } };"),
    vue(component('', 'data() {}, methods: { fetchCollapsedData() {} }')),
    vue(
      component(
        'class="a" style="b" id="c" ref="d" :key="e" data-testid="f" label="g" path="h" :level="1" expand-button-label="i" collapse-button-label="j"',
      ),
    ),
    vue(component(':status-icon="a" :status-icon-name="a"')),
    vue(component(':status-icon="a"'), { options: [{ allow: ['statusIcon'] }] }),
  ],
  invalid: [
    ...[
      ['fetch-colapsed-data', 'fetch-collapsed-data'],
      ['fetchFullData', 'fetch-expanded-data'],
      ['tertiary-buttons', 'action-buttons'],
    ].map(([written, meant]) =>
      vue(component(`:«${written}»="a"`), {
        errors: [
          {
            messageId: 'prop',
            suggestions: [{ messageId: 'rename', output: component(`:${meant}="a"`) }],
          },
        ],
      }),
    ),
    js(extension({ top: '«data»() { return {}; }, «watch»: {}, «components»: {}' }), {
      errors: ['unknown', 'unknown', 'unknown'],
    }),
    ts(extension({ before: 'const more = { «mounted»() {} } as const;', top: '...more' }), {
      errors: ['unknown'],
    }),
    js(extension({ top: '«tertiaryButtons»() {}' }), {
      errors: [{ messageId: 'misplaced', data: { key: 'tertiaryButtons', section: 'computed' } }],
    }),
    js('export default { name, i18n, «fetchFullData»() {} };', {
      errors: [{ messageId: 'misplaced', data: { key: 'fetchFullData', section: 'methods' } }],
    }),
    renamed('«enablePoling»: true', 'enablePolling: true'),
    renamed('«"expandevent"»: event', '"expandEvent": event'),
    renamed('«enablePoling»', 'enablePolling: enablePoling'),
    js(extension({ top: 'enablePolling: true, «enablePoling»: true' }), {
      errors: [{ messageId: 'misspelt', suggestions: [] }],
    }),
  ],
});
