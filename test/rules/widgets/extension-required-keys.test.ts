import rule from '../../../eslint-plugin/rules/widgets/extension-required-keys.js';
import { js, testRule, ts, vue } from '../../support/rule-tester.js';
import { component, extension, object, REGISTER } from './support.js';

const missing = (path) => ({ messageId: 'missing', data: { path } });
const strict = { options: [{ requireComputed: true }] };
const NO_LABEL = object({ top: "«i18n»: { loading: 'Loading' }" });
const marked = (section, members) => extension(members).replace(`${section}:`, `«${section}»:`);
const atBrace = (members) => extension(members).replace('default {', 'default «{»');

testRule(rule, {
  valid: [
    js(extension()),
    js(extension(), strict),
    js(extension({ omit: ['summary'], methods: 'summary() {}' })),
    js(extension({ omit: ['fetchFullData'], computed: 'fetchFullData() {}' })),
    js(extension({ before: "import { texts } from './texts';", top: 'i18n: texts' })),
    js(extension({ top: 'i18n: { ...shared }' })),
    js(extension({ top: 'i18n: { [key]: 1 }' })),
    js(extension({ top: "i18n: { 'label': a, [`loading`]: b }" })),
    js(extension({ top: 'i18n: { get label() { return a; }, loading }' })),
    js(extension({ top: 'i18n: createTexts()' })),
    js(extension({ before: "const t = { loading }; t.label = 'Phrases';", top: 'i18n: t' })),
    js(extension({ before: 'const t = {}; Object.assign(t, shared);', top: 'i18n: t' })),
    js(extension({ before: 'const t = {}; addTexts(t);', top: 'i18n: t' })),
    js(extension({ before: 'const t = { label };', top: 'i18n: { ...t, loading }' })),
    js('export default { ...base, methods: { ...more, fetchFullData() {} } };'),
    js(extension({ omit: ['fetchFullData'], computed: 'shouldCollapse() { return false; }' })),
    js(extension({ omit: ['fetchFullData'], methods: 'shouldCollapse: () => false' })),
    js(extension({ omit: ['fetchFullData'], computed: 'shouldCollapse: imported' })),
    ...['true', 'flags.poll'].map((polling) =>
      js(
        extension({
          omit: ['fetchCollapsedData'],
          top: `enablePolling: ${polling}`,
          methods: 'fetchMultiData() {}',
        }),
      ),
    ),
    js(`${REGISTER} import phrases from './phrases'; registerExtension(phrases);`),
    js(`${REGISTER} registerExtension(createExtension());`),
    js("export default { name: 'Phrases', methods: { load() {} } };"),
    vue(
      component(
        ':fetch-collapsed-data="fetchCollapsedData"',
        'methods: { fetchCollapsedData() {} }',
      ),
    ),
  ],
  invalid: [
    js(`export default ${NO_LABEL};`, { errors: [missing('i18n.label')] }),
    js(`\uFEFF// é😀\r\nexport default ${NO_LABEL};`, { errors: [missing('i18n.label')] }),
    ts(`export default Object.freeze(${NO_LABEL} as const) satisfies Extension;`, {
      errors: [missing('i18n.label')],
    }),
    vue(
      `<script>${REGISTER} export default { mounted() { registerExtension(${NO_LABEL}); } };</script>`,
      { errors: [missing('i18n.label')] },
    ),
    js(extension({ before: 'const t = { label };', top: '«i18n»: t' }), {
      errors: [missing('i18n.loading')],
    }),
    js(extension({ top: '«i18n»: { label: undefined, loading }' }), {
      errors: [missing('i18n.label')],
    }),
    js(atBrace({ omit: ['name'] }), { errors: [missing('name')] }),
    js(atBrace({ omit: ['props'] }), { errors: [missing('props')] }),
    js(marked('computed', { omit: ['summary'] }), { errors: [missing('computed.summary')] }),
    js(marked('computed', { omit: ['statusIcon'] }), { errors: [missing('computed.statusIcon')] }),
    js(marked('methods', { omit: ['fetchCollapsedData'], methods: 'fetchMultiData() {}' }), {
      errors: [missing('methods.fetchCollapsedData')],
    }),
    js(
      marked('methods', {
        omit: ['fetchFullData'],
        computed: 'shouldCollapse() { return this.count > 0; }',
      }),
      { errors: [missing('methods.fetchFullData')] },
    ),
    js(extension({ omit: ['summary'], methods: '«summary»() {}' }), {
      ...strict,
      errors: ['notComputed'],
    }),
    js(
      atBrace({ omit: ['summary', 'statusIcon'], methods: 'summary, statusIcon' }).replace(
        'computed: {  },',
        '',
      ),
      { errors: ['missingComputed'] },
    ),
  ],
});
