import rule from '../../../eslint-plugin/rules/widgets/extension-icons.js';
import { js, testRule, ts, vue } from '../../support/rule-tester.js';
import { component, extension, setup } from './support.js';

const IMPORT = "import { EXTENSION_ICONS } from '../../constants';";
const status = (body, before = IMPORT) =>
  extension({ before, computed: `statusIcon() { ${body} }` });
const rows = (list, more = '') =>
  extension({ methods: `async fetchFullData() { return ${list}; }, ${more}` });
const errors = ['unknown'];
const respelt = (from, to) =>
  js(status(`return ${from};`), {
    errors: [
      {
        messageId: 'misspelt',
        suggestions: [{ messageId: 'replace', output: status(`return ${to};`) }],
      },
    ],
  });

testRule(rule, {
  valid: [
    ...[
      'return EXTENSION_ICONS.severityUnknown;',
      "return EXTENSION_ICONS['notice'];",
      'return EXTENSION_ICONS[kind];',
      'return EXTENSION_ICONS.failed.length;',
      'return EXTENSION_ICONS.hasOwnProperty(kind) ? kind : null;',
      'return OTHER_ICONS.running;',
      "return state === 'running' ? 'neutral' : 'success';",
      "const state = a ? 'running' : 'success'; return state === 'running' ? 'neutral' : state;",
      "return iconFor('running');",
      'return `severity${level}`;',
      "return '';",
      'return null;',
    ].map((body) => js(status(body))),
    js(status("return 'running';"), { options: [{ allow: ['running'] }] }),
    js(rows("[{ text, icon: { name: 'failed' }, actions: [{ text, href, icon: 'download' }] }]")),
    js("const EXTENSION_ICONS = { zip: 'archive' }; EXTENSION_ICONS.zip;"),
    js("export default { computed: { statusIcon: () => 'running' } };"),
    vue(component('status-icon-name="neutral" icon="running"')),
    vue('<template><ci-badge status-icon-name="running" /></template>'),
  ],
  invalid: [
    vue(
      setup(
        'v-for="job in jobs" :status-icon-name="job.icon"',
        "const jobs = [{ icon: «'running'» }];",
      ),
      { errors },
    ),
    respelt('EXTENSION_ICONS.«sucess»', 'EXTENSION_ICONS.success'),
    respelt('EXTENSION_ICONS[«"warnign"»]', 'EXTENSION_ICONS["warning"]'),
    respelt('EXTENSION_ICONS.«warn»', 'EXTENSION_ICONS.warning'),
    respelt("«'status-failed'»", "'failed'"),
    js(status("return a ? «'running'» : 'success';"), { errors }),
    js(status('return ICONS[state];', "const ICONS = { a: 'success', b: «'running'» };"), {
      errors,
    }),
    js(
      rows(
        "[this.row(«'running'»), this.row('failed')]",
        'row: (name) => ({ text, icon: { name } })',
      ),
      { errors },
    ),
    js(`${IMPORT} const { «running»: icon } = EXTENSION_ICONS;`, { errors }),
    ts("import { EXTENSION_ICONS as ICONS } from './constants'; (ICONS as Icons).«running»;", {
      errors,
    }),
    js("import * as constants from './constants'; constants.EXTENSION_ICONS?.«running»;", {
      errors,
    }),
    vue(component('status-icon-name=«"running"»'), { errors }),
    vue(
      component(':status-icon-name="$options.icons.«running»"', 'icons: EXTENSION_ICONS', IMPORT),
      { errors },
    ),
    vue(setup(':status-icon-name="icon"', "const icon = computed(() => «'running'»);"), { errors }),
    vue(
      '<template><mr-widget><mr-widget-row status-icon-name=«"running"» /></mr-widget></template>',
      { errors },
    ),
  ],
});
