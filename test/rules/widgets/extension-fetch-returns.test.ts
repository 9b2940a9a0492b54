import rule from '../../../eslint-plugin/rules/widgets/extension-fetch-returns.js';
import { js, testRule, ts, vue } from '../../support/rule-tester.js';
import { component, extension } from './support.js';

const full = (body, more = '') => extension({ methods: `fetchFullData() { ${body} }, ${more}` });
const multi = (body) =>
  extension({ top: 'enablePolling: true', methods: `fetchMultiData() { ${body} }` });
const method = (methods) => extension({ methods });

testRule(rule, {
  valid: [
    ...[
      'return Promise.resolve([]);',
      'return new Promise((resolve) => { resolve([]); });',
      'return load().then(() => { this.done = true; });',
      'return this.request;',
      'return service.filter(params);',
      'return Bluebird.map(paths, (path) => load(path));',
      'return { then(resolve) { resolve([]); } };',
      'return this.cached || load();',
      "throw new Error('No rows');",
      'if (a) { return load(); } else { return other(); }',
      'try { return load(); } catch (error) { return Promise.reject(error); }',
      'switch (kind) { case 1: case 2: return load(); default: return other(); }',
      'while (true) { if (ready()) return load(); }',
      'items.forEach((item) => { return; }); return load();',
      'let request = null; if (a) request = load(); else request = other(); return request;',
      'let rows = []; rows = Promise.resolve(rows); return rows;',
    ].map((body) => js(full(body))),
    js(
      full(
        'const early = this.early(); if (early) return early; return load();',
        'early() { if (a) return load(); return null; }',
      ),
    ),
    js(full('return this.rows();', 'async rows() { return []; }')),
    js(method('async fetchFullData() { return []; }')),
    js(method('fetchFullData: debounce(() => [])')),
    ts(method('fetchFullData(): Promise<Row[]> { switch (kind) { case 1: return load(); } }')),
    js(multi('return [() => axios.get(a), this.loadOther];')),
    js(multi('return paths.map((path) => () => axios.get(path));')),
    js(multi('return [a && (() => axios.get(a))].filter(Boolean);')),
    js(multi('return [createRequest(a), ...others];')),
    js(extension({ top: 'enablePolling: flags.poll', methods: 'fetchMultiData() { return []; }' })),
    vue(
      component(
        'multi-polling :fetch-collapsed-data="load"',
        'methods: { load() { return [() => get()]; } }',
      ),
    ),
    vue(
      component(
        ':multi-polling="several" :fetch-collapsed-data="load"',
        'methods: { load() { return []; } }',
      ),
    ),
  ],
  invalid: [
    js(method('«fetchFullData»() { load(); }'), { errors: ['nothing'] }),
    js(method('async «fetchCollapsedData»() { if (a) return load(); }'), { errors: ['nothing'] }),
    js(method('«fetchFullData»() { try { return load(); } catch { log(); } }'), {
      errors: ['nothing'],
    }),
    js(full('if (!a) «return;» return load();'), { errors: ['nothing'] }),
    js(full('return «[]»;'), { errors: ['plainValue'] }),
    js(full('return «a ? load() : null»;'), { errors: ['plainValue'] }),
    js(full('return «this.collapsedData.items.map((item) => ({ text: item }))»;'), {
      errors: ['plainValue'],
    }),
    js(full('return «this.rows()»;', 'rows() { const rows = []; return rows; }'), {
      errors: ['plainValue'],
    }),
    js(full('return «this.collapsedData»;'), { errors: ['plainValue'] }),
    ts(method('fetchCollapsedData: () => («{ count: 1 } as Counts»)'), { errors: ['plainValue'] }),
    js(method('«fetchMultiData»() { return [() => load()]; }'), { errors: ['notPolled'] }),
    js(multi('return «Promise.all([load()])»;'), { errors: ['notList'] }),
    js(multi('return «axios.get(a)»;'), { errors: ['notList'] }),
    js(
      extension({ top: 'enablePolling: true', methods: 'async «fetchMultiData»() { return []; }' }),
      { errors: ['notList'] },
    ),
    js(multi("return [«axios.get(a)», «'/path'»];"), { errors: ['notFunction', 'notFunction'] }),
    js(multi('return paths.map((path) => «axios.get(path)»);'), { errors: ['notFunction'] }),
    js(multi('return [«() =>» { load(); }];'), { errors: ['nothing'] }),
    vue(component(':fetch-expanded-data="load"', 'methods: { «load»() { get(); } }'), {
      errors: ['nothing'],
    }),
  ],
});
