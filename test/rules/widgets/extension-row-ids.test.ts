import rule from '../../../eslint-plugin/rules/widgets/extension-row-ids.js';
import { js, testRule } from '../../support/rule-tester.js';
import { extension } from './support.js';

const rows = (list, methods = '', before = '') =>
  extension({ before, methods: `async fetchFullData() { return ${list}; }, ${methods}` });

testRule(rule, {
  valid: [
    js(rows('[{ id: 1 }, { id: 2, children: [{ id: 1 }] }]')),
    js(rows('[flag ? { id: 1 } : { id: 1 }]')),
    js(rows('[{ id: 1, ...first }, { id: 1, ...second }]')),
    js(rows('list.map((item) => ({ id: item.id }))')),
    js(rows('list.map((item) => ({ id: count++ }))', '', 'let count = 0;')),
    js(rows('[...a.map((_, i) => ({ id: i })), ...b.map((_, i) => ({ id: `b${i}` }))]')),
  ],
  invalid: [
    js(rows('[{ id: "a" }, { id: «"a"» }]'), { errors: ['twice'] }),
    js(rows('[{ children: [{ id: 0 }, { id: «0» }] }]'), { errors: ['twice'] }),
    js(rows('list.map((item) => ({ id: «1», text: item.key }))'), { errors: ['constant'] }),
    js(rows('[...a.map((_, i) => ({ id: i })), ...b.map((_, at) => ({ id: «at» }))]'), {
      errors: ['index'],
    }),
  ],
});
