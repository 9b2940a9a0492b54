import rule from '../../../eslint-plugin/rules/client/no-cache-mutation.js';
import { js, testRule, ts, vue } from '../../support/rule-tester.js';

const after = (body) =>
  `function update(cache) { const data = cache.readQuery({ query }); ${body} }`;
const errors = ['changed'];

testRule(rule, {
  valid: [
    ...[
      'produce(data, (draft) => { draft.phrases.push(phrase); });',
      'produce(data, (data) => { data.count += 1; });',
      'const copy = cloneDeep(data); copy.phrases.push(phrase);',
      'const copy = structuredClone(data); delete copy.count;',
      'const copy = JSON.parse(JSON.stringify(data)); copy.a.b = 1;',
      'const copy = { ...data }; copy.count = 1;',
      'const copy = { ...data }; copy.phrases = [...data.phrases]; copy.phrases.push(phrase);',
      'const copy = { ...data, phrases: [...data.phrases] }; copy.phrases.push(phrase);',
      'const copy = Object.assign({}, data); copy.count = 1;',
      'const { id, ...rest } = data; rest.count = 1;',
      '[...data.phrases].sort(); data.phrases.slice().reverse(); data.phrases.filter(isOpen).sort();',
      'data.phrases.map((phrase) => ({ ...phrase })).forEach((phrase) => { phrase.seen = true; });',
      'let list = data.phrases; list = [...list]; list.push(phrase);',
      'let list = []; list.push(phrase); list = data.phrases;',
      'let a = data.a; if (x) a = { ...a }; else a = {}; a.b = 1;',
      'const list = [...data.phrases]; list[0] = { ...list[0] }; list[0].seen = true;',
      'let { count } = data; count += 1;',
      'const all = []; all.push(data); other.data = data;',
      'data.text.split(" ").pop();',
    ].map((body) => js(after(body))),
    js('let data = cache.readQuery({ query }); data = cloneDeep(data); data.count = 1;'),
    js(`import { set } from 'lodash/fp'; ${after("set(data, 'a', 1);")}`),
    js("const rows = database.readQuery('SELECT 1'); rows.push(row);"),
    js(
      'query.fetchMore({ updateQuery(previous, { fetchMoreResult }) { fetchMoreResult.list.unshift(...previous.list); } });',
    ),
    js('query.fetchMore({ updateQuery: produce((draft) => { draft.list.push(1); }) });'),
    js('export default { methods: { updateQuery(query) { query.page = 1; } } };'),
    js('router.updateQuery((query) => { query.page = 1; });'),
  ],
  invalid: [
    ...[
      '«data.count» = 1;',
      '«data.project.count»++;',
      'delete «data.project[key]»;',
      '[«data.first»] = list;',
      'data?.phrases.«push»(phrase);',
      'data.phrases.«sort»();',
      'const { project: { phrases = [] } } = data; phrases.«splice»(0, 1);',
      'const list = data?.phrases ?? []; list.«unshift»(phrase);',
      'const found = data.phrases.find(({ id }) => id === 1); «found.text» = text;',
      'data.phrases.forEach((phrase) => { «phrase.seen» = true; });',
      'for (const phrase of [...data.phrases]) «phrase.seen» = true;',
      'const copy = { ...data }; copy.phrases.«push»(phrase);',
      '«Object.assign»(data.project, changes);',
      'const add = (list) => list.«push»(phrase); add(data.phrases);',
    ].map((body) => js(after(body), { errors })),
    js(after('return data.phrases.«sort»(byKey);'), {
      errors: [
        {
          messageId: 'changed',
          suggestions: [
            { messageId: 'copy', output: after('return data.phrases.toSorted(byKey);') },
          ],
        },
      ],
    }),
    js(`import remove from 'lodash/remove'; ${after('«remove»(data.phrases, isDone);')}`, {
      errors,
    }),
    ts(
      'const phrase = cache.readFragment<Phrase>({ id, fragment })!; «(phrase as Draft).text» = text;',
      { errors },
    ),
    js('cache.updateQuery({ query }, (data) => { data.list.«pop»(); return data; });', { errors }),
    js('query.fetchMore({ updateQuery: (previous) => { previous.list.«push»(1); } });', { errors }),
    js('query.subscribeToMore({ updateQuery(_, { previousData }) { «previousData.a» = 1; } });', {
      errors,
    }),
    vue(
      '<script>export default { apollo: { a: { subscribeToMore: [{ updateQuery(old) { «old.a» = 1; } }] } } };</script>',
      { errors },
    ),
    vue(
      '<script>export default { methods: { more() { q.fetchMore({ updateQuery: this.merge }); }, merge(old) { «old.a» = 1; } } };</script>',
      { errors },
    ),
    vue(
      '<script>export default { methods: { read: () => cache.readQuery({ query }), add() { this.read().list.«push»(1); } } };</script>',
      { errors },
    ),
  ],
});
