import rule from '../../../eslint-plugin/rules/client/bounded-pagination.js';
import { js, testRule, ts, vue } from '../../support/rule-tester.js';

const MORE = 'this.$apollo.queries.phrases.fetchMore({ variables })';
const hook = (body, rest = '') =>
  `<script>export default { apollo: { phrases: { query, variables() { return { after: this.after }; }, result({ data }) { const { pageInfo } = data.project.phrases; ${body} } } }, ${rest} };</script>`;
const recursion = (body) =>
  `async function load(after, pages) { const { data } = await client.query({ query }); const { pageInfo } = data.project.phrases; ${body} }`;
const PAGE = 'const { pageInfo } = await load(after);';
const composable = (body) =>
  `<script setup>const { result, fetchMore, onResult } = useQuery(query); ${body}</script>`;

testRule(rule, {
  valid: [
    vue(hook(`if (pageInfo.hasNextPage && this.pages < 10) ${MORE};`)),
    vue(hook(`if (this.phrases.length >= LIMIT) return; if (pageInfo.hasNextPage) ${MORE};`)),
    vue(
      hook(
        'if (pageInfo.hasNextPage) this.more();',
        `methods: { more() { if (this.pages++ < 10) ${MORE}; } }`,
      ),
    ),
    vue(
      hook(
        'if (this.pages < 10) this.more();',
        `methods: { more() { if (this.pageInfo.hasNextPage) ${MORE}; } }`,
      ),
    ),
    vue(
      hook(
        `if (this.hasNextPage) ${MORE};`,
        'computed: { hasNextPage() { return this.pageInfo.hasNextPage && this.pages < 10; } }',
      ),
    ),
    vue(
      hook(
        'this.pageInfo = pageInfo;',
        `methods: { onClick() { if (this.pageInfo.hasNextPage) ${MORE}; } }`,
      ),
    ),
    vue(hook(`if (pageInfo.hasNextPage) this.onScroll = () => ${MORE};`)),
    vue(hook(`if (pageInfo.hasNextPage) button.addEventListener('click', () => ${MORE});`)),
    vue(hook('if (pageInfo.hasNextPage) this.nextCursor = pageInfo.endCursor;')),
    vue(hook('if (!pageInfo.hasNextPage) this.$apollo.queries.totals.refetch();')),
    vue(hook('', `watch: { isAtBottom() { if (this.pageInfo.hasNextPage) ${MORE}; } }`)),
    vue(composable('function more() { if (result.value.pageInfo.hasNextPage) fetchMore({}); }')),
    vue(
      composable(
        'const more = computed(() => info.hasNextPage && count.value < 99); onResult(() => { if (more.value) fetchMore({}); });',
      ),
    ),
    js(
      recursion(
        'if (pageInfo.hasNextPage && pages > 1) await load(pageInfo.endCursor, pages - 1);',
      ),
    ),
    js(recursion('if (pages > 9) throw new Error(); if (pageInfo.hasNextPage) await load();')),
    js(recursion('return { more: pageInfo.hasNextPage ? () => load() : null };')),
    js(recursion('if (pageInfo.hasNextPage) await loadOther();')),
    js(`for (let page = 0; page < 10; page++) { ${PAGE} if (!pageInfo.hasNextPage) break; }`),
    js(`while (hasNextPage && all.length < LIMIT) { ${PAGE} }`),
    js(`while (hasNextPage) { ${PAGE} if (++pages === 10) break; }`),
    js(
      `let hasNextPage = true; while (hasNextPage) { ${PAGE} hasNextPage = pageInfo.hasNextPage && ++pages < 10; }`,
    ),
    js(
      `let more = true; while (more) { ${PAGE} more = pageInfo.hasNextPage; if (found) more = false; }`,
    ),
    js(`for (const after of cursors) { ${PAGE} if (!pageInfo.hasNextPage) break; }`),
    js(`async function* pages() { do { ${PAGE} yield pageInfo; } while (info.hasNextPage); }`),
    js(`while (hasNextPage) { ${PAGE} assertUnderLimit(++pages); }`),
    js('while (page.hasNextPage) page = page.next;'),
    js('function last(page) { return page.hasNextPage ? last(page.next) : page; }'),
  ],
  invalid: [
    ...[
      hook(`if («pageInfo.hasNextPage») ${MORE};`),
      hook(`if (!data.project) return; if (pageInfo && «pageInfo.hasNextPage» === true) ${MORE};`),
      hook(`if (!«pageInfo.hasNextPage» || this.loading) return; this.$nextTick(() => ${MORE});`),
      hook('this.more();', `methods: { more() { if («this.pageInfo?.hasNextPage») ${MORE}; } }`),
      hook(
        `«this.hasMore» && ${MORE};`,
        'computed: { hasMore() { return Boolean(this.pageInfo?.hasNextPage); } }',
      ),
      `<script>export default { created() { this.$apollo.addSmartQuery('a', { query, result() { this.more(); } }); }, methods: { more() { if («info.hasNextPage») ${MORE}; } } };</script>`,
      hook('if («pageInfo.hasNextPage») this.after = pageInfo.endCursor;'),
      hook('', `watch: { phrases({ pageInfo }) { if («pageInfo.hasNextPage») ${MORE}; } }`),
      composable(
        'onResult(({ data }) => { if («data.phrases.pageInfo.hasNextPage») fetchMore({}); });',
      ),
      composable(
        'watch(result, ({ pageInfo }) => { if («pageInfo.hasNextPage») fetchMore({}); });',
      ),
    ].map((code) => vue(code, { errors: ['hook'] })),
    js(
      'const query = client.watchQuery(options); query.subscribe({ next({ data }) { if («data.pageInfo.hasNextPage») query.fetchMore({}); } });',
      { errors: ['hook'] },
    ),
    ...[
      recursion('if (errors?.length) throw errors[0]; if («pageInfo.hasNextPage») await load();'),
      recursion('return «pageInfo.hasNextPage» ? load(pageInfo.endCursor) : [];'),
      recursion('const { hasNextPage: more } = pageInfo; if (!«more») return; await load();'),
      'const load = () => query().then(({ pageInfo }) => { if («pageInfo.hasNextPage») return load(); });',
      'class Pager { async load() { this.next(await query()); } next(info) { if («info.hasPreviousPage») this.load(); } }',
      "export const load = ({ dispatch }) => query().then((info) => { if («info.hasNextPage») dispatch('load'); });",
    ].map((code) => js(code, { errors: ['recursion'] })),
    ...[
      `let hasNextPage = true; while («hasNextPage») { ${PAGE} ({ hasNextPage } = pageInfo); }`,
      `let done = false; while (!«done») { ${PAGE} if (!pageInfo.hasNextPage) done = true; }`,
      `let after = null; do { ${PAGE} after = pageInfo.hasNextPage ? pageInfo.endCursor : null; } while («after»);`,
      `while (true) { ${PAGE} for (const a of b) if (a) break; if (!«pageInfo.hasNextPage») break; }`,
    ].map((code) => js(code, { errors: ['loop'] })),
    ts(`for (;;) { ${PAGE} if (!«pageInfo!.hasNextPage») break; }`, { errors: ['loop'] }),
  ],
});
