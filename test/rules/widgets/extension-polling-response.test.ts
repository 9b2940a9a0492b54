import rule from '../../../eslint-plugin/rules/widgets/extension-polling-response.js';
import { js, testRule, ts, vue } from '../../support/rule-tester.js';
import { component, extension, setup } from './support.js';

const polling = (methods) => extension({ top: 'enablePolling: true', methods });
const chain = (rest, more = '') =>
  polling(`fetchCollapsedData() { return axios.get(path)${rest}; }, ${more}`);
const awaiting = (body) => polling(`async fetchCollapsedData() { ${body} }`);
const rendering = (body) =>
  component(':fetch-collapsed-data="load"', `methods: { async load() { ${body} } }`);
const errors = ['dropped'];

testRule(rule, {
  valid: [
    ...[
      '',
      '.then((response) => response)',
      '.then((response) => ({ ...response, data: format(response.data) }))',
      '.then(({ data, ...rest }) => ({ ...rest, data: format(data) }))',
      '.then(({ data, status, headers }) => ({ data, status, headers }))',
      '.then((response) => Object.assign({}, response, { data: 1 }))',
      '.then((response) => { response.data = []; return response; })',
      '.then((response) => { const copy = { data: 1 }; copy.status = response.status; copy.headers = response.headers; return copy; })',
      '.then(format)',
      '.then((response) => format(response))',
      '.then(({ data }) => data.path).then((path) => axios.get(path))',
      '.then(() => { throw new Error(); })',
      '.then(() => Promise.reject(new Error()))',
      '.catch(() => ({ data: [] }))',
      '.catch(() => ({ data: [] })).then((response) => response)',
      '.then((response) => response, () => ({ data: [] }))',
      '.finally(() => { this.done = true; })',
    ].map((rest) => js(chain(rest))),
    js(chain('.catch(this.fallback)', 'fallback() { return { data: [] }; }')),
    js(awaiting('const response = await axios.get(path); return { ...response, data: 1 };')),
    js(awaiting('try { return await axios.get(path); } catch { return { data: [] }; }')),
    js(awaiting('try { return await axios.get(path); } catch { log(); } return { data: [] };')),
    js(awaiting('let r; try { r = await axios.get(path); } catch { r = { data: [] }; } return r;')),
    js(
      awaiting(
        'const r = await axios.get(path).catch(log); if (!r) return { data: [] }; return r;',
      ),
    ),
    js(awaiting('if (!path) return { data: [] }; return axios.get(path);')),
    js(
      extension({ methods: 'fetchCollapsedData: () => axios.get(path).then(({ data }) => data)' }),
    ),
    js(polling('fetchFullData: () => axios.get(path).then(({ data }) => data)')),
    vue(
      component(
        ':fetch-collapsed-data="load"',
        'methods: { load() { return get().then((r) => { this.a = r.data; return r; }); } }',
      ),
    ),
    ...[
      'return get().catch((error) => ({ ...error.response, data: [] }));',
      'return get().catch((error) => error.response);',
      'return get().catch(() => ({ status: 200, headers: {}, data: [] }));',
      'return get().catch(() => { this.hasError = true; });',
      'if (!path) return; return get();',
      'const { data } = await this.$apollo.query(a); return { status: 200, headers: {}, data };',
    ].map((body) => vue(rendering(body))),
    js(polling('fetchCollapsedData() { return this.$apollo.query(a); }')),
  ],
  invalid: [
    ...[
      'return get().catch(() => («{ data: [] }»));',
      'try { return await get(); } catch { return «[]»; }',
      'const r = await get().catch(log); if (!r) return «{ data: [] }»; return r;',
      'if (!path) return «{ data: [] }»; return get();',
      'if (!path) return «Promise.resolve()»; return get();',
      'return «this.$apollo.query(a)»;',
    ].map((body) => vue(rendering(body), { errors: ['incomplete'] })),
    vue(rendering('const result = await this.$apollo.query(a); return «{ ...result }»;'), {
      errors,
    }),
    js(awaiting('const r = await get(); if (!r.data) return «{ data: [] }»; return r;'), {
      errors,
    }),
    js(awaiting('return new Promise((resolve) => { get().then((r) => resolve(«r.data»)); });'), {
      errors,
    }),
    js(chain('.then(({ data }) => «data»)'), { errors }),
    js(chain('.then((response) => «response.data.report»).catch(log)'), { errors }),
    js(chain('.then(({ data = {} }) => («{ data: { ...data } }»))'), {
      errors: [{ messageId: 'dropped', data: { keys: '`status` and `headers`' } }],
    }),
    js(chain('.then(({ data, status }) => («{ data, status }»))'), {
      errors: [{ messageId: 'dropped', data: { keys: '`headers`' } }],
    }),
    js(chain('.then((response) => («{ ...response.data }»))'), { errors }),
    js(chain('.then(«(response) =>» { this.a = response.data; })'), { errors }),
    js(chain('.then(this.format)', 'format({ data }) { return «{ data }»; }'), { errors }),
    js(
      polling(
        'fetchCollapsedData() { return this.load(); }, load: () => get().then((r) => «r.data»)',
      ),
      { errors },
    ),
    ts(awaiting('const { data } = (await axios.get(path)) as Response; return «data!»;'), {
      errors,
    }),
    js(awaiting('try { return «(await axios.get(path)).data»; } catch { return { data: [] }; }'), {
      errors,
    }),
    js(polling('fetchMultiData: () => [() => get(a), () => get(b).then((r) => «r.data»)]'), {
      errors,
    }),
    js(
      extension({
        top: 'enableExpandedPolling: true',
        methods: 'fetchFullData: () => get().then(() => «[]»)',
      }),
      { errors },
    ),
    vue(
      component(
        ':fetch-expanded-data="load"',
        'methods: { load: () => get().then((r) => «r.data») }',
      ),
      { errors },
    ),
    vue(
      setup(
        ':fetch-collapsed-data="load"',
        'async function «load»() { rows.value = await get(); }',
      ),
      { errors },
    ),
  ],
});
