import rule from '../../../eslint-plugin/rules/client/cache-read-null.js';
import { js, testRule } from '../../support/rule-tester.js';

const after = (body) => `function add() { const data = cache.«readQuery»({ query }); ${body} }`;

testRule(rule, {
  valid: [
    js('expect(cache.readQuery({ query }).list).toEqual([]);', { filename: 'list.spec.js' }),
    ...[
      after('if (!data) return; show(data.list);'),
      after('if (data === null) return; show(data.list);'),
      after('show(data?.list.length, data && data.list);'),
      after('if (data?.list) show(data.list);'),
      after('const { list } = data ?? {};'),
      after('invariant(data); show(data.list);'),
      after('show({ ...data }.list); return data;'),
      after('try { show(data.list); } catch {}'),
      `const query = gql\`{ list @client }\`; ${after('show(data.list);')}`,
      'const data = cache.readQuery({ query }) ?? EMPTY; show(data.list);',
      "database.readQuery('SELECT 1').length;",
    ].map((code) => js(code.replace(/[«»]/g, ''))),
  ],
  invalid: [
    after('show(data.list);'),
    after('if (data.list) show();'),
    after('produce(data, (draft) => { draft.list.push(row); });'),
    'const { text } = cache.«readFragment»({ id, fragment });',
  ].map((code) => js(code, { errors: ['unchecked'] })),
});
