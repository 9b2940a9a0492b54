import fc from 'fast-check';

const oneOf = (list) => fc.constantFrom(...list.trim().split(/\s*\|\s+/));

// Fills each `§kind` of a template with code of that kind.
const fill = (tie, template) => {
  const [first, ...rest] = template.split(/§(\w+)/);
  const parts = rest.map((part, index) => (index % 2 === 0 ? tie(part) : fc.constant(part)));
  return fc.tuple(...parts).map((filled) => first + filled.join(''));
};

const EXPRESSIONS = [
  '({ §M, §M })', '[§E, ...§E, , §E]', '(§E).§K', '(§E)?.[§E]', '(§E)(§E, §E)', '(§E).§F(§E)',
  '(§E).§F((§P) => §E, §E)', '(async (§P) => { §S })', '(function () { §S })', '(§E ? §E : §E)',
  '(§E && §E)', '(§E ?? §E)', '(§E + §E)', '(!§E)', '(§V = §E)', '`%{small_start}${§E}`', '§G(§E)',
  'new Promise((a) => a(§E))', 'client.mutate({ mutation: §E, §M })', 'cache.readQuery(§E)',
  '(class { §K = §E; §K() { §S } })',
]; // prettier-ignore
const STATEMENTS = [
  '§E;', '§S §S', 'var [§P] = §E;', 'var §V = §E;', '(§E).§K = §E;', 'delete (§E).§K;', 'return §E;',
  'return;', 'throw §E;', 'if (§E) { §S } else { §S }', 'try { §S } catch { §S }',
  '(async () => { while (§E) { await §E; §S if (§E) break; } })();', 'for (var §V of §E) { §S }',
  'switch (§E) { case 1: §S default: §S }', '({ §K: §V, §K: this.§K } = §E);',
]; // prettier-ignore
const MEMBERS = [
  '§K: §E',
  '§K(§P) { §S }',
  'async §K() { §S }',
  'get §K() { §S }',
  '[§E]: §E',
  '...§E',
  '§V',
];
const OPTIONS = `{ name: §E, enablePolling: true, §M, computed: { statusIcon: () => §E, §M },
  apollo: { a: { query, result(§P) { if (a.hasNextPage) §G(); §S } } },
  methods: { fetchCollapsedData: () => get().then((§P) => §E), fetchFullData() { §S return §E; }, §M } }`;
const CLIENT = [
  'const { mutate, onDone } = useMutation(§E, §E); onDone((§P) => §E); mutate(§E);',
  'const [d, e] = useSaveMutation(§E); d(§E); _.map(§E, §E); _.get(e, "data.a[0]");',
  'apollo.watchQuery(§E).valueChanges.pipe(map((§P) => §E)).subscribe(§E);',
  'client.mutate({ mutation: gql`mutation { a { errors data { id ...A } } }`, optimisticResponse: { a: §E }, update(store, §P) { store.evict(); §E; } });',
  'cache.writeQuery({ query: gql`query ($a: ID!) { a(a: $a) }`, variables: { §K: §E }, data: cache.readQuery({ query }).a });',
  'a.fetchMore({ variables: §E, updateQuery: (§P) => ({ a: { §K: §E, nodes: [...§E, b] } }) });',
  'cache.modify({ fields: { §K(§P) { (§E).sort(); } } });',
  'useEffect(() => { if (§E) useQuery(§E).fetchMore(); }, [§E]);',
]; // prettier-ignore
// The faults of the rules that chance would seldom set off, with random code in every gap.
const FAULTS = `export default { enablePolling: true, §M, methods: { fetchMultiData: () => [§E, §E],
    async fetchFullData() { return [{ id: 1, modal: { async onClick(§P) { this.§K; §S } } }, { id: 1,
      text: sprintf(§E, { a: this.collapsedData[0].name, §M }, false) }, §E]; } },
  computed: { tertiaryButtons() { return [this.collapsedData.a.§K, { onClick: () => fetch(§E) }]; } } };
  useQuery(§E, { pollInterval: 1, variables: { id: 'gid://a/B/' + §E } });
  cache.readQuery(§E); const resolvers = { Query: { a: (§P) => [{ a: §E }] } };
  const form = { data: () => ({ a: null }), apollo: { b: { query: gql\`query ($a: ID!) { b }\`,
    variables() { return { a: this.a, §K: §E }; } } } };
  const client = createMockClient(§E); it.each(§E)('a', () => ({ mocks: { $apollo: §E } }));`;
const PRELUDE = 'var a = §E, b = §E; function c(§P) { §S }';

const { script, component, client, faults } = fc.letrec((tie) => {
  const nested = (leaf, templates) =>
    fc.oneof(
      { maxDepth: 4, depthIdentifier: 'code' },
      leaf,
      ...templates.map((each) => fill(tie, each)),
    );
  return {
    V: oneOf('a | b | c'),
    K: oneOf(`text | icon | name | children | actions | data | errors | value | then | update | a
      | updateQuery | hasNextPage | collapsedData | fetchMultiData | enablePoling | $store | i18n`),
    F: oneOf('then | catch | map | flatMap | reduce | filter | push | sort | concat | fetchMore'),
    G: oneOf(
      'Promise.resolve | Promise.all | Object.assign | ref | computed | sprintf | c | fetchMore',
    ),
    P: oneOf('a | { data } | [b] | ...c | b = [] | { data: { a = {} }, ...b }'),
    E: nested(
      oneOf(`a | b | c | this | this.a | null | undefined | 1 | /a/ | [{}] | {}.a | 'phrases' | "sucess"
        | '%{strong_start}é😀' | '%{smal_start}%{smal_end}' | EXTENSION_ICONS.faild | a.hasNextPage`).map(
        (code) => `(${code})`,
      ),
      EXPRESSIONS,
    ),
    S: nested(fc.constant(';'), STATEMENTS),
    M: fc.oneof(...MEMBERS.map((each) => fill(tie, each))),
    L: fc.oneof(...CLIENT.map((each) => fill(tie, `{ ${each} }`))),
    client: fill(
      tie,
      `<script setup>import { useMutation as useSaveMutation } from '@apollo/client'; var a = §E, b, c; §L §L §L</script>
        <template><apollo-mutation #default="{ mutate }" :mutation="§V" @done="§V">
          <input v-model="§V.§K" @click="mutate" /></apollo-mutation></template>`,
    ),
    script: fill(tie, `${PRELUDE}\r\nexport default ${OPTIONS};`),
    faults: fill(tie, `${PRELUDE}\n${FAULTS}`),
    component: fill(
      tie,
      `<script>${PRELUDE} export default ${OPTIONS};</script><template><mr-widget :widget-name="§V"
        :content="§V.§K" status-icon-name=sucess :fetch-collapsed-data="fetchFullData" /></template>`,
    ),
  };
});

/** Files that parse, and are dense with what the widget and Apollo rules look for. */
export const programs = fc.oneof(
  fc.record({ code: script, filename: fc.constantFrom('file.js', 'file.ts') }),
  fc.record({ code: client, filename: fc.constant('file.vue') }),
  fc.record({ code: faults, filename: fc.constant('file.js') }),
  fc.record({ code: component, filename: fc.constant('a_widget.vue') }),
);
