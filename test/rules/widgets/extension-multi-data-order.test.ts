import rule from '../../../eslint-plugin/rules/widgets/extension-multi-data-order.js';
import { js, testRule } from '../../support/rule-tester.js';
import { extension } from './support.js';

const several = (computed, list = '[first, second]') =>
  extension({
    top: 'enablePolling: true',
    computed,
    methods: `fetchMultiData() { return ${list}; }`,
  });
const picking = (...args) => js(several(...args), { errors: ['position'] });

testRule(rule, {
  valid: [
    js(extension({ computed: 'summary: ([first]) => first.text' })),
    js(several('summary: ([only]) => only.text', '[first]')),
    js(several('summary: (all) => all.find(isGerman).rows[0]')),
    js(several('summary: (all) => all.filter(isGerman)[0]')),
    js(several('summary: (all) => all.map((_, index) => all[index])')),
    js(several('summary: (all) => all.map(([key, value]) => key + value)')),
    js(several('summary(all) { const [first] = [...all].sort(byLocale); return first; }')),
    js(several('summary(all) { all.sort(byLocale); return all[0]; }')),
  ],
  invalid: [
    picking('summary: («[german, french]») => german + french'),
    picking('statusIcon: (all = []) => «all[1]».icon'),
    picking('summary() { const «[, french]» = this.collapsedData; return french; }'),
    picking(
      'summary() { const { collapsedData: all } = this; return «all.at»(-1); }',
      'paths.map(request)',
    ),
  ],
});
