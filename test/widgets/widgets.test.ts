import { describe, expect, it } from 'vitest';
import { widgetsIn } from '../../eslint-plugin/widgets/index.js';
import { inspect } from '../flow/support.js';
import { REGISTER } from '../rules/widgets/support.js';

const forms = (code, filename) => inspect(code, widgetsIn, filename).map(({ form }) => form);
const FOLDER = 'app/vue_merge_request_widget';
const FETCHING = '{ methods: { fetchFullData() {} } }';

describe('widgetsIn', () => {
  it.each([
    [`${REGISTER} registerExtension({});`],
    [`${REGISTER} const a = {}; [a].forEach(registerExtension);`],
    [
      `${REGISTER} const create = (name) => ({ name }); registerExtension(create('A')); registerExtension(create('B'));`,
    ],
    [`${REGISTER} const a = ${FETCHING}; registerExtension(a); export default a;`],
    ["import { registerExtension as add } from 'widgets'; add({});"],
    ["import * as widgets from './widgets'; widgets.registerExtension({});"],
    ["const { registerExtension } = require('mr-widget'); registerExtension({});"],
    [
      "import { registerExtension } from './components/extensions'; registerExtension({});",
      `${FOLDER}/main.js`,
    ],
    [`export default ${FETCHING};`],
    [`export function create() { return Object.freeze(${FETCHING}); }`],
    [`const base = ${FETCHING}; export default { ...base, name };`],
    ['const methods = { fetchMultiData() {} }; export default { methods };'],
    [`registerExtension(${FETCHING});`],
    ['export default {};', `${FOLDER}/extensions/phrases/index.js`],
    ['const a = {} satisfies A; export { a as default };', `${FOLDER}/extensions/phrases/index.ts`],
    ['export default () => ({});', `${FOLDER}/extensions/phrases/index.js`],
    [`<script>const a = ${FETCHING}; export default {};</script>`, 'file.vue'],
    ["export default { name: 'WidgetA', props: [], computed: { summary } };"],
    ['export default { i18n: { label, loading }, computed: { statusIcon } };'],
    ["export default { name: 'WidgetA', props: [] };", `${FOLDER}/extensions/phrases.js`],
    [
      "export default { name: 'WidgetA', props: [], data, i18n: { label }, computed: { summary } };",
    ],
  ])('finds one extension in %s', (code, filename) => {
    expect(forms(code, filename)).toEqual(['extension']);
  });

  it.each([
    ['editor.registerExtension({});'],
    [`class Editor { use() { this.registerExtension(${FETCHING}); } }`],
    ["import { registerExtension } from './editor'; registerExtension({});"],
    [`import { registerExtension } from 'editor'; registerExtension(${FETCHING});`],
    [`${REGISTER} function f(registerExtension) { registerExtension({}); }`],
    ['export const service = { fetchFullData() {} };'],
    ['export default { methods: { load() { this.fetchFullData(); } } };'],
    ['export default { extends: Base, methods: { fetchFullData() {} } };'],
    ['export default { render() {}, methods: { fetchFullData() {} } };'],
    [`export default defineComponent(${FETCHING});`],
    [`new Vue(${FETCHING});`],
    [`mount(Page, ${FETCHING});`],
    [`export const loadingMixin = ${FETCHING};`],
    [`const a = ${FETCHING}; export default { mixins: [a] };`],
    [`<script>export default ${FETCHING};</script>`, 'file.vue'],
    [
      `<script>const a = ${FETCHING}; export default a;</script><template><p /></template>`,
      'file.vue',
    ],
    ['export default {};', `${FOLDER}/components/extensions/index.js`],
    ['export default {};', `${FOLDER}/extensions/phrases/constants.js`],
    [
      "export default { name: 'Card', props: [], i18n: { label }, computed: { summary, statusIcon }, data };",
    ],
    [
      "export default { name: 'WidgetCard', props: { a: String }, computed: { summary, statusIcon } };",
    ],
    ["export default { name: 'WidgetA', props: [], computed: { summary }, template: '<p />' };"],
    ['export default { data, mounted, methods: { fetchFullData() {} } };'],
    [`new App({ el: '#app', methods: { fetchFullData() {} } });`],
    ['export default { props: [], computed: { statusIcon } };', `${FOLDER}/mixins/status.js`],
    ["export const entry = { name: 'WidgetA', props: [] };"],
    [
      "<script setup>import Card from '~/components/widget/widget.vue';</script><template><card /></template>",
      'file.vue',
    ],
    [
      "<script setup>import MrWidget from './robot.vue';</script><template><mr-widget /></template>",
      'file.vue',
    ],
    ['<template><mr-widget-options /></template>', 'file.vue'],
  ])('finds none in %s', (code, filename) => {
    expect(forms(code, filename)).toEqual([]);
  });

  it.each([
    '<template><div><mr-widget /></div></template>',
    '<template><MrWidget /></template>',
    "<script setup>import BaseWidget from '~/components/widget/widget.vue';</script><template><base-widget widget-name='A' /></template>",
    "<script>import Base from '~/vue_merge_request_widget/components/widget/widget.vue'; export default { components: { ReportFrame: Base } };</script><template><report-frame /></template>",
  ])('finds the component in %s', (code) => {
    expect(forms(code, 'file.vue')).toEqual(['component']);
  });
});
