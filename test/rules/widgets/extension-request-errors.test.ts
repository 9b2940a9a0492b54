import rule from '../../../eslint-plugin/rules/widgets/extension-request-errors.js';
import { js, testRule, vue } from '../../support/rule-tester.js';
import { component, extension } from './support.js';

const fetching = (body) => extension({ methods: `async fetchCollapsedData() { ${body} }` });
const clicking = (code, methods) =>
  extension({ computed: `tertiaryButtons() { return [{ onClick: () => ${code} }]; }`, methods });

testRule(rule, {
  valid: [
    js(
      fetching(
        'return get().catch((error) => { if (!isMissing(error)) throw error; return []; });',
      ),
    ),
    js(fetching('return get().catch((error) => (isMissing(error) ? [] : Promise.reject(error)));')),
    js(fetching('return get().catch(() => ({ status: "error" }));')),
    js(fetching('return get().catch(imported);')),
    js(
      fetching(
        'const { data } = await get(); try { return JSON.parse(data); } catch { return data; }',
      ),
    ),
    vue(
      component(
        ':fetch-collapsed-data="load"',
        'methods: { load() { return get().catch(() => { this.isBroken = true; }); } }',
      ),
    ),
    ...[
      'load() { return get().catch(() => ({ ...this.fail() })); }, fail() { this.mark(); }, mark() { this.isBroken = true; }',
      'load() { return get().catch((error) => { log(error); }); }',
    ].map((methods) => vue(component(':fetch-collapsed-data="load"', `methods: { ${methods} }`))),
    js(clicking('axios.post(path).then(thank, complain)')),
    js(
      clicking(
        'this.send()',
        'async send() { try { await axios.post(path); } catch { toast(); } }',
      ),
    ),
    js(clicking('this.send().catch(toast)', 'send() { return axios.post(path); }')),
    js(clicking('track()')),
    js(
      extension({
        methods:
          'async fetchFullData() { return [{ actions: [{ onClick: () => this.send() }] }]; }, send() { axios.post(path).catch(() => toast()); }',
      }),
    ),
  ],
  invalid: [
    vue(
      component(
        ':fetch-collapsed-data="load"',
        'methods: { load() { return get().«catch»(() => this.none()); }, none: () => ({ status: 200, headers: {} }) }',
      ),
      { errors: ['swallowed'] },
    ),
    js(fetching('return get().«catch»(() => []);'), { errors: ['swallowed'] }),
    js(fetching('try { return await get(); } «catch» { return { errors: [], failed: 0 }; }'), {
      errors: ['swallowed'],
    }),
    js(clicking('«axios.post»(path).then(thank)'), { errors: ['uncaught'] }),
    js(clicking('this.send()', 'async send() { await «fetch»(path); }'), { errors: ['uncaught'] }),
  ],
});
