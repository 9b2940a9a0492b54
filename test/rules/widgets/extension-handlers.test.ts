import rule from '../../../eslint-plugin/rules/widgets/extension-handlers.js';
import { js, testRule, vue } from '../../support/rule-tester.js';
import { component, extension } from './support.js';

const rows = (list, methods = '', before = '') =>
  extension({ before, methods: `async fetchFullData() { return ${list}; }, ${methods}` });
const modal = (handler, ...rest) => rows(`[{ modal: { ${handler} } }]`, ...rest);
const button = (handler) =>
  extension({ computed: `tertiaryButtons() { return [{ text: 'Go', ${handler} }]; }` });
const converting = (code, output) =>
  js(code, { errors: [{ messageId: 'unbound', suggestions: [{ messageId: 'toArrow', output }] }] });
const unbound = (code) => js(code, { errors: [{ messageId: 'unbound', suggestions: [] }] });

testRule(rule, {
  valid: [
    js(modal('onClick: () => { this.modalData = {}; }')),
    js(modal('onClick: this.open', 'open() { this.modalData = {}; }')),
    js(
      modal(
        'onClick: () => this.open()',
        'open() { this.show(); }, show() { this.modalData = {}; }',
      ),
    ),
    js(modal('onClick: () => this.fromMixin()')),
    js(modal('onClick: () => openModal(this)')),
    js(modal('onClick: imported')),
    js(modal('...shared')),
    js(button('onClick() { track(); }')),
    js(button('onClick() { track(this.text); }')),
    js(button('onClick: function () { this.go(); }.bind(this)')),
    js(button('onClick() { list.each(function () { this.hide(); }); }')),
    vue(
      component(
        ':action-buttons="[{ onClick: onClick }]"',
        'methods: { onClick() { this.go(); } }',
      ),
    ),
  ],
  invalid: [
    converting(
      modal('«onClick»() { this.modalData = {}; }'),
      modal('onClick: () => { this.modalData = {}; }'),
    ),
    converting(
      button('async «onClick»(event) { await later(() => this.go()); }'),
      button('onClick: async (event) => { await later(() => this.go()); }'),
    ),
    converting(
      button('«onClick»: function () { this.go(); }'),
      button('onClick: () => { this.go(); }'),
    ),
    unbound(button('«onClick»() { this.go(arguments); }')),
    unbound(rows('[{ actions: [{ onClick: go }] }]', '', 'function «go»() { this.send(); }')),
    js(rows('[{ modal: «{ text: "Open" }» }]'), { errors: ['closed'] }),
    js(rows('[{ modal: «{ onClick: () => { this.data = row; } }» }]'), { errors: ['closed'] }),
  ],
});
