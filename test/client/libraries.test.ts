import { describe, expect, it } from 'vitest';
import boundedPagination from '../../eslint-plugin/rules/client/bounded-pagination.js';
import handleMutationErrors from '../../eslint-plugin/rules/client/handle-mutation-errors.js';
import noCacheMutation from '../../eslint-plugin/rules/client/no-cache-mutation.js';
import { lint } from '../flow/all-rules.js';
import { testRule, vue } from '../support/rule-tester.js';
import { DOCUMENT, tsx } from './support.js';

const hooksOf = (source) => (body) =>
  tsx(`import { useMutation, useQuery, useLazyQuery, commitMutation, makeVar } from '${source}';
    ${DOCUMENT} export function Form() { ${body} }`);
const [apollo, urql, relay] = ['@apollo/client/react', 'urql', 'react-relay'].map(hooksOf);
const sfc = (script, template = '') =>
  vue(`<script setup>${DOCUMENT} ${script}</script><template>${template}</template>`);
const options = (members, template = '') =>
  vue(
    `<script>${DOCUMENT} export default { ${members} };</script><template>${template}</template>`,
  );
const angular = (rest) =>
  tsx(`${DOCUMENT} class Form { save() { this.apollo.mutate({ mutation })${rest}; } }`);
const component = (attributes, methods = '') =>
  options(
    `mutation, methods: { ${methods} }`,
    `<apollo-mutation #default="{ mutate }" :mutation="$options.mutation" ${attributes}><a @click="mutate" /></apollo-mutation>`,
  );
const raising = (messageId, cases) => cases.map((each) => ({ ...each, errors: [messageId] }));
const marking = (from, to) => (each) => ({ ...each, code: each.code.replace(from, to) });

describe('mutation calls', () => {
  testRule(handleMutationErrors, {
    valid: [
      apollo('const [save, { data }] = useMutation(mutation); save(); return data?.save.errors;'),
      apollo('const [save, state] = useMutation(mutation); save(); return <Status {...state} />;'),
      apollo(
        'const [save] = useMutation(mutation, { onCompleted: (d) => d.save.errors }); save();',
      ),
      apollo('const [save] = useMutation(mutation); save({ onCompleted });'),
      apollo('const [save] = useMutation(mutation); return <Editor onSubmit={save} />;'),
      apollo('const [save] = useMutation(mutation); return <Editor onSubmit={() => save()} />;'),
      apollo('const [save] = useMutation(mutation); return useCallback(() => save(), [save]);'),
      apollo(
        'client.mutate({ mutation, updateQueries: { A: (_, o) => o.mutationResult.data.save.errors } });',
      ),
      apollo("_.get(client.mutate({ mutation }), 'data.save.errors[0]');"),
      urql('const [{ data }, save] = useMutation(mutation); save(); return data.save.errors;'),
      urql('server.mutation(handler);'),
      relay('const [save] = useMutation(mutation); save({ onCompleted: (d) => d.save.errors });'),
      relay('commitMutation(env, { mutation, updater: (store, data) => data.save.errors });'),
      hooksOf('@tanstack/react-query')('const { mutate } = useMutation(mutation); mutate();'),
      angular('.subscribe({ next: ({ data }) => data.save.errors })'),
      angular('.pipe(take(1), map(({ data }) => data.save)).subscribe(show)'),
      angular('.pipe(checkErrors()).subscribe()'),
      tsx(`${DOCUMENT} const { save } = await storefront.mutate(mutation); save.errors;`),
      sfc('const { mutate } = useMutation({ mutationFn }); mutate();'),
      sfc('const { mutate, onDone } = useMutation(mutation); mutate(); watchSave(onDone);'),
      sfc(
        "import { useMutation } from '@urql/vue'; const { executeMutation, data } = useMutation(mutation); executeMutation();",
        '<p v-if="data.save.errors" />',
      ),
      component('@done="done"', 'done({ data }) { show(data.save.errors); }'),
      component(`@done="$emit('done', $event)"`),
      component('@done="({ data }) => show(data.save.errors)"'),
      component('v-on="$listeners"'),
    ],
    invalid: raising('unread', [
      apollo('const [save, { loading, error }] = useMutation(mutation); «save»(); return error;'),
      apollo('const [save] = useMutation(mutation); return <a onClick={() => «save»()} />;'),
      apollo(`const [save, { data }] = useMutation(mutation);
        useEffect(() => { if (data) close(); }, [data]);
        const submit = useCallback(() => «save»(), [save]); return <Button onClick={submit} />;`),
      apollo("client.«mutate»({ mutation, refetchQueries: [...queries, 'Phrases'] });"),
      urql('const [, save] = useMutation(mutation); «save»().then(({ error }) => show(error));'),
      urql('client.«mutation»(mutation, {}).toPromise().then(() => {});'),
      relay('«commitMutation»(env, { mutation, onCompleted: (data, errors) => show(errors) });'),
      ...[
        angular('.subscribe(() => close())'),
        angular('.pipe(tap(({ data }) => show(data.save.phrase)), catchError(log)).subscribe()'),
      ].map(marking('.mutate', '.«mutate»')),
      tsx(`${DOCUMENT} const { save } = await storefront.«mutate»(mutation); show(save.cart);`),
      sfc('const save = useMutation(mutation);', '<a @click="save.«mutate»()" />'),
      sfc(
        'const { mutate } = useMutation(mutation); const save = () => «mutate»();',
        '<a @click="save" />',
      ),
      options(
        'setup() { const { mutate } = useMutation(mutation); return { mutate }; }',
        '<a @click="«mutate»()" />',
      ),
      sfc('const { mutate } = useMutation(mutation); onMounted(() => «mutate»());'),
      options(
        'methods: { save() { return client.«mutate»({ mutation }); } }',
        '<a @click="save" />',
      ),
      marking('"mutate"', '"«mutate»"')(component('@done="done"', 'done() { close(); }')),
    ]),
  });

  it('names the path of the errors', () => {
    const [{ message }] = lint(
      'client.mutate({ mutation: gql`mutation { a: save { b: errors } }` }).catch(f);',
    );
    expect(message).toContain('Check `data.a.b`.');
  });
});

const smart = (query, body, template) =>
  options(`apollo: { list: ${query} }, methods: { run() { ${body} } }`, template);

describe('cached values', () => {
  testRule(noCacheMutation, {
    valid: [
      apollo('const { data } = useQuery(query); [...data.list].sort();'),
      apollo("const { data } = useQuery(query, { fetchPolicy: 'no-cache' }); data.list.sort();"),
      apollo(
        'const { fetchMore } = useQuery(query); fetchMore().then(({ data }) => data.list.pop());',
      ),
      apollo(
        'const listVar = makeVar([]); const list = listVar(); list.push(1); listVar([...list]);',
      ),
      urql('const [{ data }] = useQuery({ query }); data.list.sort();'),
      urql('cache.updateQuery({ query }, (data) => { data.list.pop(); });'),
      hooksOf('@tanstack/react-query')('const { data } = useQuery(options); data.list.sort();'),
      tsx('const { rows } = await pool.query({ query }); rows.sort();'),
      tsx('const settings = { merge(a, b) { a.push(b); } }; useQuery(query);'),
      smart('{ query, update: (data) => [...data.list] }', 'this.list.sort();'),
      smart('{ query, update: toRows }', 'this.list.sort();'),
      smart('{ query }', 'this.list = [...this.list]; this.list.sort();'),
      sfc('const { result } = useQuery(query);', '<input v-model="result.phrase.text" disabled />'),
      smart('makeQuery(1)', 'this.list.sort();'),
      smart('{ query }', 'this.other.sort();'),
    ],
    invalid: [
      ...raising('changed', [
        apollo(
          'const result = useQuery(query); useMemo(() => result.data?.list ?? [], []).«sort»();',
        ),
        apollo(
          'const [load] = useLazyQuery(query); load().then(({ data }) => { data.list.«pop»(); });',
        ),
        apollo('useQuery(query, { onCompleted(data) { «data.seen» = true; } });'),
        apollo(
          'client.query({ query }).then(({ data }) => { _.each(data.list, (a) => { «a.b» = 1; }); });',
        ),
        apollo('cache.modify({ id, fields: { list: (list = []) => { list.«unshift»(ref); } } });'),
        apollo(
          'const typePolicies = { A: { fields: { b: { merge(old, page) { page.«pop»(); } } } } };',
        ),
        apollo('const policy = { keyArgs: false, read(list) { list.«sort»(); } };'),
        tsx(
          'apollo.watchQuery({ query }).valueChanges.pipe(map(({ data }) => { data.list.«sort»(); }));',
        ),
        sfc(
          'const { result } = useQuery(query); computed(() => result.value?.list).value.«pop»();',
        ),
        sfc('const { onResult } = useQuery(query); onResult(({ data }) => { «data.a» = 1; });'),
        sfc('const { result } = useQuery(query);', '<input v-model="«result.phrase.text»" />'),
        smart('{ query, error() { this.list = []; } }', 'this.list.«pop»();'),
        smart('listQuery', 'this.list.«sort»();'),
        smart('{ query, update: (data) => data.project.list }', '«this.list[0].seen» = true;'),
        smart('{ query, update(data) { data.list.«reverse»(); } }', ''),
        smart('{ query }', '', '<a @click="list.«pop»()" />'),
      ]),
      ...raising('variable', [
        apollo(
          'const listVar = makeVar([]); const list = listVar(); list.«push»(1); listVar(list);',
        ),
      ]),
    ],
  });
});

const effect = (test, dependencies = ', [data]') =>
  apollo(`const { data, loading, fetchMore } = useQuery(query);
    useEffect(() => { if (${test}) fetchMore({}); }${dependencies});`);
const loop = (exits, request = 'client.query({ query, variables })') =>
  tsx(`const all = []; while (true) { const { data } = await ${request};
    const { nodes, pageInfo } = data.list; all.push(...nodes); ${exits} }`);

describe('page fetches', () => {
  testRule(boundedPagination, {
    valid: [
      effect('isInView && data.pageInfo.hasNextPage'),
      effect('data.pageInfo.hasNextPage && data.list.length < 100'),
      effect('data.pageInfo.hasNextPage', ', []'),
      effect('data.pageInfo.hasNextPage', ', [clicks]'),
      effect('data.page < Math.min(data.totalPages, 5)'),
      loop('if (nodes.length < SIZE || all.length >= MAX) break;'),
      loop('if (nodes.length < SIZE) break;', 'database.rows(offset)'),
      loop('if (nodes.length > 0) break;'),
      loop('if (nodes.find(isWanted) || !pageInfo.hasNextPage) break;'),
      loop('if (!pageInfo.hasNextPage) break; await waitForClick(button);'),
      loop(
        "if (!pageInfo.hasNextPage) break; await new Promise((go) => button.addEventListener('click', go));",
      ),
    ],
    invalid: [
      ...raising('hook', [
        effect('!loading && «data?.pageInfo.hasNextPage»', ''),
        effect('«data.page < data.totalPages»'),
        apollo(
          'const { fetchMore } = useQuery(query, { onCompleted: (d) => «d.hasNextPage» && fetchMore({}) });',
        ),
        apollo(`const [after, setAfter] = useState(); const { data } = useQuery(query, { variables: { after } });
          useEffect(() => { if («data?.hasNextPage») setAfter(data.endCursor); }, [data]);`),
        relay(`const { hasNext, loadNext, isLoadingNext } = usePaginationFragment(fragment, key);
          useEffect(() => { if («hasNext» && !isLoadingNext) loadNext(20); }, [hasNext, isLoadingNext]);`),
        sfc(
          'const { result, fetchMore } = useQuery(query); watchEffect(() => { if («result.value.hasNextPage») fetchMore({}); });',
        ),
        tsx(
          'const list = apollo.watchQuery({ query }); list.valueChanges.pipe(map(toInfo)).subscribe((info) => { if («info.hasNextPage») list.fetchMore({}); });',
        ),
      ]),
      ...raising('loop', [
        loop('if («nodes.length !== SIZE») break;'),
        loop('if (!«nodes.length») break;'),
        loop('if (!«pageInfo.endCursor») break;', 'load(after)'),
        loop('if (!nodes || !«pageInfo.hasNextPage» || seen.has(pageInfo.endCursor)) break;'),
        loop('if (!«pageInfo.hasNextPage») break; if (after === pageInfo.endCursor) throw stuck;'),
      ]),
    ],
  });
});
