import rule from '../../../eslint-plugin/rules/widgets/extension-summary.js';
import { js, testRule, vue } from '../../support/rule-tester.js';
import { component, extension } from './support.js';

const I18N = 'i18n: { error: "Phrases could not be loaded" }';
const before = "import { EXTENSION_ICONS } from '~/vue_merge_request_widget/constants';";
const icon = (code) => extension({ before, top: I18N, computed: `statusIcon: (data) => ${code}` });

testRule(rule, {
  valid: [
    js(icon('EXTENSION_ICONS.warning')),
    js(icon('EXTENSION_ICONS[data.severity]')),
    js(icon('data.severityHigh')),
    js(extension({ top: 'i18n: imported' })),
    js(extension(), { filename: 'file.spec.js' }),
    js(
      extension({
        top: I18N,
        methods: 'async fetchFullData() { return [{ icon: { name: "severityHigh" } }]; }',
      }),
    ),
    vue(component(':fetch-collapsed-data="load" error-text="Phrases could not be loaded"')),
    vue(component(':fetch-collapsed-data="load" v-bind="texts"')),
    vue(component('summary="Sends no request"')),
  ],
  invalid: [
    js(extension({ top: '«i18n»: { label: "Phrases" }' }), {
      errors: [{ messageId: 'errorText', data: { key: 'i18n.error' } }],
    }),
    vue(component(':fetch-collapsed-data="load"').replace('mr-widget', '«mr-widget»'), {
      errors: [{ messageId: 'errorText', data: { key: 'error-text' } }],
    }),
    js(icon('«EXTENSION_ICONS.severityHigh»'), {
      errors: [{ messageId: 'severity', data: { icon: 'severityHigh' } }],
    }),
    js(icon('«data.count ? "severityLow" : "success"»'), { errors: ['severity'] }),
    vue(component('status-icon-name=«"severityInfo"»'), { errors: ['severity'] }),
  ],
});
