import rule from '../../../eslint-plugin/rules/widgets/extension-row-shape.js';
import { js, testRule, ts, vue } from '../../support/rule-tester.js';
import { component, extension, setup } from './support.js';

const full = (body, more = '') =>
  extension({ methods: `async fetchFullData() { ${body} }, ${more}` });
const row = (keys) => full(`return [{ text, ${keys} }];`);
const buttons = (list) => extension({ computed: `tertiaryButtons() { return ${list}; }` });
const noText = { errors: [{ messageId: 'row', data: { key: 'text' } }] };
const strict = { options: [{ alsoRequire: ['id', 'header'] }] };

testRule(rule, {
  valid: [
    ...[
      'return [{ text }];',
      'return [{ link: { text, href } }, { modal: { text, onClick } }];',
      'return [{ ...item }];',
      'return [{ [key]: 1 }];',
      'return items.map(toRow);',
      'return [a && { text }, null].filter(Boolean);',
      'return items.map((item) => ({ title: item })).map(({ title }) => ({ text: title }));',
      'return items.map((item) => ({ id: item })).map((row) => ({ ...row, text }));',
      'return toRows([{ title }]);',
      'let rows = [{ title }]; rows = rows.map(() => ({ text })); return rows;',
      'let row = { id }; if (a) row = { text }; else if (b) return []; else row = { text }; return [row];',
      'let row = { id }; try { row = { text }; } catch { row = { text }; } return [row];',
      'const rows = [{ id }]; rows[index] = { text }; return rows;',
      'const row = { id }; row.text = text; return [row];',
      'const row = { id }; row[key] = text; return [row];',
      'const row = { id }; decorate(row); return [row];',
      'const rows = [{ id }]; rows.forEach((row) => { row.text = text; }); return rows;',
      'const rows = [{ id }]; for (const row of rows) row.text = text; return rows;',
      'const rows = [{ id }]; rows.forEach(decorate); return rows;',
      'const seen = []; seen.push({ id }); return [{ text }];',
      'return load({ id }).then(() => [{ text }]);',
    ].map((body) => js(full(body))),
    js(
      full('const row = { id }; this.label(row); return [row];', 'label(row) { row.text = text; }'),
    ),
    js(
      full(
        'return this.some([{ text, actions: this.some([{ text, href }]) }]);',
        'some: (list) => list.filter(Boolean)',
      ),
    ),
    js(
      full(
        'return [this.row({}), this.row({ url })];',
        'row(job) { return { text, actions: job.url ? [{ text, href: job.url }] : [] }; }',
      ),
    ),
    js(
      full(
        "return [this.row('success')];",
        "row: (icon) => ({ text, icon: typeof icon === 'string' ? { name: icon } : icon })",
      ),
    ),
    ...[
      'icon: { name }, badge: { text }, link: { text }, modal: { text }',
      'icon: iconFor(item), badge: closed && { text }, link: null',
      'actions: [{ text, href }, { text, onClick() {} }, { text, dataClipboardText }]',
      'actions: [{ text, ...(url ? { href: url } : { onClick }) }]',
      'actions: [{ icon, tooltipText, onClick }]',
      'subtext: { prependText, href }',
      'children: [{ text, children: [] }]',
    ].map((keys) => js(row(keys))),
    js(row('id, header'), strict),
    js(
      full(
        'return this.rows;',
        'load() { this.rows = [{ id }]; this.rows = this.rows.map(toRow); }',
      ),
    ),
    js(buttons('[{ text, href }]')),
    vue(component(':help-popover="{ options }" :content="[{ text, helpPopover: { content } }]"')),
    js(extension({ methods: 'fetchCollapsedData: async () => [{ id }]' })),
    vue(component(':content="rows"', "props: ['rows'], data: () => ({ other: [{ id }] })")),
    vue(component('v-for="rows in groups" :content="rows"', 'data: () => ({ rows: [{ id }] })')),
  ],
  invalid: [
    vue(component(':content="[{ text, modal: «{ text, onClick }» }]"'), { errors: ['modal'] }),
    vue(component(':help-popover="«{ title }»" :content="[{ text, helpPopover: «{ text }» }]"'), {
      errors: ['popover', 'popover'],
    }),
    ...[
      'return [«{ id }»];',
      'return [«{»\n  id,\n}];',
      'return Promise.resolve([«{ text: undefined }»]);',
      'return load().then(({ data }) => data.map((item) => («{ title: item.title }»))).catch(() => []);',
      'const { data } = await load(); return data.flatMap((item) => [«{ item }»]).filter(Boolean).slice(0, 5);',
      'const rows = []; items.forEach((id) => { rows.push(«{ id }»); }); return rows;',
      'return items.reduce((rows, id) => { rows.push(«{ id }»); return rows; }, []);',
      'return items.reduce((rows, id) => [...rows, «{ id }»], []);',
      'return [].concat([«{ id }»]);',
      'let row = «{ id }»; if (a) row = { text }; return [row];',
      'const byId = {}; byId[id] = «{ id }»; return Object.values(byId);',
      'return items.map(function (id) { return «{ id }»; }.bind(this));',
      'return Promise.all(items.map(async (id) => («{ id }»)));',
      'return new Promise((resolve) => { resolve([«{ id }»]); });',
      'const base = { id }; return [«{ ...base, subtext }»];',
      'return [{ text, children: [{ text, children: [«{ id }»] }] }];',
    ].map((body) => js(full(body), noText)),
    js(
      full(
        'return [...a.map(this.toRow(1)), ...b.map(this.toRow(2))];',
        'toRow: (id) => () => («{ id }»)',
      ),
      noText,
    ),
    js(
      full(
        'const { good } = this.split(); return good;',
        'split() { const good = []; const bad = [{}]; good.push(«{ id }»); return { good, bad }; }',
      ),
      noText,
    ),
    js(
      full(
        'return this.collapsedData.rows;',
        'fetchCollapsedData: () => load().then(() => ({ rows: [«{ id }»] }))',
      ),
      noText,
    ),
    ts(full('return [«{ id }» as Row] satisfies Row[];'), noText),
    js(full('return [«{ text, id }»];'), {
      ...strict,
      errors: [{ messageId: 'row', data: { key: 'header' } }],
    }),
    js(row('icon: «{}», badge: a && «{ variant }», link: «{ href }», modal: «{ onClick }»'), {
      errors: ['part', 'part', 'part', 'part'],
    }),
    js(full('const row = { text }; if (a) row.badge = «{ variant }»; return [row];'), {
      errors: ['part'],
    }),
    js(row("icon: «EXTENSION_ICONS.success», badge: «'New'»"), {
      errors: ['notObject', 'notObject'],
    }),
    js(row('actions: [«{ href }», «{ text }»]'), { errors: ['buttonText', 'buttonEffect'] }),
    js(buttons('[«{ text, url }»]'), { errors: ['buttonEffect'] }),
    vue(
      component(
        ':content="rows"',
        'computed: { rows() { return this.items.map((id) => («{ id }»)); } }',
      ),
      noText,
    ),
    vue(
      component(
        ':content="state.rows"',
        'data: () => ({ state: { rows: null } }), methods: { load() { this.state.rows = [«{ id }»]; } }',
      ),
      noText,
    ),
    vue(
      component(
        ':content="rows"',
        'data() { return { rows: [] }; }, methods: { load() { this.rows.push(«{ id }»); } }',
      ),
      noText,
    ),
    vue(component(':action-buttons="[«{ text }»]"'), { errors: ['buttonEffect'] }),
    vue(setup(':content="rows"', 'const rows = computed(() => [«{ id }»]);'), noText),
    vue(
      setup(
        ':content="rows"',
        'const rows = ref([]); function load() { rows.value = [«{ id }»]; }',
      ),
      noText,
    ),
    vue(
      setup(
        ':content="rows"',
        'const rows = ref([]); function load() { rows.value.push(«{ id }»); }',
      ),
      noText,
    ),
  ],
});
