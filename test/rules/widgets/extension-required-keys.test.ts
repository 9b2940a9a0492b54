import rule from '../../../eslint-plugin/rules/widgets/extension-required-keys.js';
import { js, testRule, ts, vue } from '../../support/rule-tester.js';
import { component, extension, object, REGISTER, setup } from './support.js';

const missing = (path) => ({ messageId: 'missing', data: { path } });
const strict = { options: [{ requireComputed: true }] };
const NO_LABEL = object({ top: "«i18n»: { loading: 'Loading' }" });
const marked = (section, members) => extension(members).replace(`${section}:`, `«${section}»:`);
const atBrace = (members) => extension(members).replace('default {', 'default «{»');

const IMPORT = "import MrWidget from '~/vue_merge_request_widget/components/widget/widget.vue';";
const NAMED = 'widget-name="WidgetA" :is-collapsible="false"';
const widget = (attributes, ...script) =>
  component(`${NAMED} :summary="{ title: 'A' }" ${attributes}`, ...script);
const summarized = (options) => component(`${NAMED} :summary="summary"`, options);
const atTag = (code) => code.replace('<mr-widget', '<«mr-widget»');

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
    js(extension({ top: 'props: Object.keys(shared)' })),
    js(extension({ computed: 'summary: () => ({ subject, meta })' })),
    js(extension({ computed: 'summary: () => ({ ...shared })' })),
    vue(
      widget(':fetch-collapsed-data="fetchCollapsedData"', 'methods: { fetchCollapsedData() {} }'),
    ),
    ...[
      'v-bind="$attrs"',
      'v-bind="{ widgetName: `WidgetA`, isCollapsible: false, summary: { title: `A` } }"',
      ':[$attrs.name]="1"',
      'widgetName="WidgetA" :isCollapsible="false" :summary="$attrs.summary"',
    ].map((attributes) => vue(component(attributes))),
    ...[
      '<template #summary>A</template><template v-slot:content>B</template>',
      '<p slot="summary">A</p><p slot="content">B</p>',
      '<template v-for="(_, name) in $slots" #[name]><slot :name="name" /></template>',
    ].map((slots) =>
      vue(
        `<template><mr-widget widget-name="WidgetA" is-collapsible>${slots}</mr-widget></template>`,
      ),
    ),
    ...[
      'multi-polling telemetry="" loading-state="status_icon"',
      ':loading-state="$apollo.loading ? \'collapsed\' : undefined"',
      ':has-error="Boolean($attrs.error)" :error-text="__(\'Failed\')"',
      ':content="$attrs.ready && []" :help-popover="null"',
      ':unrelated="nowhere"',
    ].map((attributes) => vue(widget(attributes))),
    ...[
      "props: ['rows']",
      'props: { rows: Array }',
      'props: shared',
      "inject: ['rows']",
      'data: () => ({ rows: [] })',
      'data() { return { ...initial }; }',
      'apollo: { rows: query }',
      'setup() { return useRows(); }',
      "computed: { ...mapState(['rows']) }",
      'mixins: [shared]',
      'extends: Base',
      '...shared',
      'created() { this.rows = []; }',
      "computed: { rows() { return [this.$route, this.s__('a'), this.glFeatures]; } }",
      'computed: { rows() { return this.list(); } }, methods: { list() { this.kept ??= []; return this.kept; } }',
    ].map((options) => vue(widget(':content="rows"', options))),
    vue(summarized('data: () => ({ summary: {} })')),
    vue(
      summarized('computed: { summary() { return this.$attrs.ready ? { title } : undefined; } }'),
    ),
    vue(setup(`${NAMED} :summary="summary"`, 'const summary = ref({});')),
    vue(setup(`${NAMED} :summary="summary"`, `${IMPORT} defineProps(['summary']);`)),
    vue(widget('', 'components: { MrWidget }', IMPORT)),
    vue(widget('', "components: { 'mr-widget': MrWidget }", IMPORT)),
    vue(widget('', 'components: { ...shared }', IMPORT)),
    vue(component('', 'components: { MrWidget }', "import MrWidget from './mr_robot.vue';")),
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
    ...['{ path: String }', "'path'"].map((props) =>
      js(extension({ top: `«props»: ${props}` }), { errors: ['propsNotList'] }),
    ),
    js(extension({ computed: 'summary: () => («{ title }»)' }), {
      errors: [{ messageId: 'blankSummary', data: { key: 'subject' } }],
    }),
    vue(atTag(component(':is-collapsible="false" :summary="{ title: `A` }"')), {
      errors: [{ messageId: 'missingProp', data: { tag: 'mr-widget', prop: 'widget-name' } }],
    }),
    vue(atTag(component('v-bind="{ widgetName: `WidgetA` }" :summary="{ title: `A` }"')), {
      errors: [{ messageId: 'missingProp', data: { tag: 'mr-widget', prop: 'is-collapsible' } }],
    }),
    vue(atTag(component(NAMED)), { errors: ['summary'] }),
    vue(atTag(widget('').replace('"false"', '"$attrs.opens"')), { errors: ['content'] }),
    vue(atTag(widget('', '', IMPORT)), { errors: ['unregistered'] }),
    vue(widget('').replace(' />', '><«mr-widget-row» widget-name="WidgetA" /></mr-widget>'), {
      errors: [{ messageId: 'missingProp', data: { tag: 'mr-widget-row', prop: 'level' } }],
    }),
    ...['{ subject }', "{ title: '' }", '{}'].map((summary) =>
      vue(summarized(`computed: { summary() { return a ? { title } : «${summary}»; } }`), {
        errors: [{ messageId: 'blankSummary', data: { key: 'title' } }],
      }),
    ),
    ...["computed: { summary: () => __('A') }", 'methods: { summary: () => ({ title }) }'].map(
      (options) =>
        vue(summarized(options).replace('"summary"', '"«summary»"'), {
          errors: [{ messageId: 'wrongValue', data: { prop: 'summary', expected: 'an object' } }],
        }),
    ),
    ...[
      ':fetch-collapsed-data="«load()»"',
      ':content="«{}»"',
      ':action-buttons="«null»"',
      'loading-state=«"loading"»',
      ':loading-state="«true»"',
    ].map((attributes) =>
      vue(widget(attributes, 'methods: { async load() {} }'), { errors: ['wrongValue'] }),
    ),
    ...['telemetry=«"false"»', 'content=«"rows"»'].map((attributes) =>
      vue(widget(attributes), { errors: ['unbound'] }),
    ),
    ...[
      [':content="«rows»"', '', 'rows'],
      [':content="«rows»"', 'methods: { load() { this.rows = []; } }', 'rows'],
      [':content="rows"', 'computed: { rows() { return [this.«mr».a, this.mr.b]; } }', 'mr'],
      [':fetch-collapsed-data="load"', 'methods: { load() { return get(this.«mr»); } }', 'mr'],
      [':error-text="«$options.i18n».error"', '', '$options.i18n'],
      [':error-text="«$options.i18n.error»"', 'i18n: { loading }', '$options.i18n.error'],
      [':loading-text="«$options.name»"', 'mixins: [shared]', '$options.name'],
    ].map(([attributes, options, name]) =>
      vue(widget(attributes, options), {
        errors: [{ messageId: 'undefinedName', data: { name } }],
      }),
    ),
  ],
});
