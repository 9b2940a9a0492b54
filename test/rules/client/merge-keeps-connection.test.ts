import rule from '../../../eslint-plugin/rules/client/merge-keeps-connection.js';
import { js, testRule } from '../../support/rule-tester.js';

const ROWS = '«nodes»: [...old.list.nodes, ...page.list.nodes]';
const more = (result, method = 'fetchMore') =>
  `query.${method}({ variables: { after }, updateQuery: (old, { fetchMoreResult: page }) => ${result} });`;
const list = (parts, method) => more(`({ list: { ${parts} } })`, method);
const draft = (body, base = 'old') =>
  more(`produce(${base}, (draft) => { draft.list.«nodes».push(...rows); ${body} })`);
const policy = (parts, rest = '') =>
  `const policy = { keyArgs: false, merge: (old = { edges: [] }, page) => ({ ${parts}, «edges»: old.edges.concat(page.edges) }), ${rest} };`;

testRule(rule, {
  valid: [
    list(`...page.list, ${ROWS}`),
    list(`...old.list, ...page.list, ${ROWS}`),
    list(`...old.list, pageInfo: page.list.pageInfo, ${ROWS}`),
    list(`...old.list, ${ROWS}`, 'subscribeToMore'),
    list(`...old.list, ${ROWS}`).replace('after', 'offset'),
    list(`__typename: 'List', ${ROWS}`),
    list('nodes: page.list.nodes'),
    draft('draft.list.pageInfo = page.list.pageInfo;'),
    draft('', 'page'),
    policy('...page'),
    policy('pageInfo: page.pageInfo'),
    policy('...old', 'read: unpack'),
  ].map((code) => js(code.replace(/[«»]/g, ''))),
  invalid: [
    js(list(`pageInfo: page.list.pageInfo, ${ROWS}`), { errors: ['noTypename'] }),
    js(`${list(`__typename: 'List', ${ROWS}`)} show(list.pageInfo);`, { errors: ['noPageInfo'] }),
    js(list(`...old.list, ${ROWS}`), { errors: ['oldPageInfo'] }),
    js(list(`...page.list, pageInfo: old.list.pageInfo, ${ROWS}`), { errors: ['oldPageInfo'] }),
    js(draft(''), { errors: ['oldPageInfo'] }),
    js(policy('...old'), { errors: ['oldPageInfo'] }),
    js(policy('pageInfo: page.pageInfo'), {
      options: [{ checkPolicyTypename: true }],
      errors: ['noTypename'],
    }),
  ],
});
