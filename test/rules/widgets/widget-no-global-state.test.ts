import rule from '../../../eslint-plugin/rules/widgets/widget-no-global-state.js';
import { js, testRule, vue } from '../../support/rule-tester.js';

const widget = (code, rest = {}) =>
  vue(code, { filename: 'sidebar/translator_widget.vue', ...rest });
const script = (code, rest) => widget(`<script>${code}</script>`, rest);
const STORE = '<script>export default { mounted() { this.«$store».dispatch("load"); } };</script>';
const UNMARKED = STORE.replace(/[«»]/g, '');

testRule(rule, {
  valid: [
    ...[
      'sidebar.vue',
      'widget.vue',
      'translator_widget_row.vue',
      'a_widget.vue/row.vue',
      'a_widgetxvue.vue',
    ].map((filename) => widget(UNMARKED, { filename })),
    widget(UNMARKED, { options: [{ files: ['widgets/**'] }] }),
    js('this.$store;', { filename: 'translator_widget.js' }),
    script('export default { methods: { update(store) { store.readQuery(query); } } };'),
    script("import { mapState } from './geography'; mapState('Ohio');"),
    script('const mapActions = (list) => list; mapActions([]);'),
    script("import { useStore } from './local'; useStore();"),
    script("export default { props: ['mediatorName'], inject: ['canUpdate'] };"),
    script("const mediator = dispute.mediator; // $store\nlog('$store', mediator);"),
    widget('<template><p v-for="mediator in people">{{ mediator.name }} $store</p></template>'),
  ],
  invalid: [
    widget('<script setup>props.«mediator».fetch();</script>', { errors: ['mediator'] }),
    widget(STORE, { errors: ['store'] }),
    widget(STORE, { filename: 'TranslatorWidget.client.vue', errors: ['store'] }),
    widget(STORE, {
      filename: 'app/widgets/a/b.vue',
      options: [{ files: ['widgets/**/*.vue'] }],
      errors: ['store'],
    }),
    script(
      "import { mapState as state, mapActions } from 'vuex'; export default { computed: «state»(['a']), methods: { ...«mapActions»(['b']) } };",
      { errors: ['vuex', 'vuex'] },
    ),
    script("import Vuex from 'vuex'; «Vuex.mapGetters»(['a']);", { errors: ['vuex'] }),
    script('export default { mounted() { const { «$store» } = this; } };', { errors: ['store'] }),
    widget("<script setup>import { useStore } from 'vuex'; const store = «useStore»();</script>", {
      errors: ['vuex'],
    }),
    widget('<template><p @click="«mediator».save()">{{ «$store».state.a }}</p></template>', {
      errors: ['mediator', 'store'],
    }),
    script("import Mediator from «'~/sidebar/sidebar_mediator'»;", { errors: ['mediator'] }),
    script(
      "export default { props: { «mediator»: Object }, inject: [«'sidebarMediator'»], mounted() { this.«mediator».fetch(); } };",
      { errors: ['mediator', 'mediator', 'mediator'] },
    ),
  ],
});
