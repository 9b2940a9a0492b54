import { expect, it } from 'vitest';
import rule from '../../../eslint-plugin/rules/client/catch-request-errors.js';
import { js, testRule, vue } from '../../support/rule-tester.js';
import { DOCUMENT, tsx } from '../../client/support.js';
import { createProject } from '../../support/project.js';

const CALL = 'client.mutate({ mutation })';
const MARKED = 'client.«mutate»({ mutation })';
const script = (body) => js(`${DOCUMENT} ${body}`);
const react = (body, source = '@apollo/client') =>
  tsx(`import { useMutation } from '${source}'; ${DOCUMENT} export function Form() { ${body} }`);
const sfc = (body, template = '') =>
  vue(`<script setup>${DOCUMENT} ${body}</script><template>${template}</template>`);

testRule(rule, {
  valid: [
    ...[
      `${CALL}.then(close).catch(show);`,
      `${CALL}.then(close, show);`,
      `async function save() { await ${CALL}; } save().catch(show);`,
      `async function save() { try { await ${CALL}; } catch { show(); } } save();`,
      `export async function save() { await ${CALL}; }`,
      `const request = ${CALL}; request.then(close); request.catch(show);`,
      `track(${CALL});`,
      `Promise.allSettled([${CALL}]);`,
      `${CALL}.subscribe({ error: show });`,
      `${CALL}.pipe(catchError(show)).subscribe();`,
      "client.mutate({ mutation, errorPolicy: 'all' });",
      'client.mutate({ mutation, ...options });',
      'client.mutate({ mutation: gql`mutation { select @client }` });',
      'props.fetchMore(); fetchMore({ variables }).catch(show);',
    ].map(script),
    react('const [save] = useMutation(mutation, { onError: show }); save();'),
    react('const [save, { error }] = useMutation(mutation); save(); return error?.message;'),
    react('const [save] = useMutation(mutation); return <Editor onSubmit={() => save()} />;'),
    react('const [, save] = useMutation(mutation); save();', 'urql'),
    react('const [save] = useMutation(mutation); save({ variables });', 'react-relay'),
    sfc('const { mutate, onError } = useMutation(mutation); onError(show); mutate();'),
    sfc("const { mutate } = useMutation(mutation, { throws: 'never' }); mutate();"),
    sfc('const { mutate, error } = useMutation(mutation); mutate();', '<p v-if="error" />'),
  ],
  invalid: [
    ...[
      script(`${MARKED}.then(close).finally(stop);`),
      script(`async function save() { try { await ${MARKED}; } finally { stop(); } } save();`),
      script(`ids.forEach(async () => { await Promise.all([${MARKED}]); });`),
      script(`export default { async mounted() { await ${MARKED}; } };`),
      script(`${MARKED}.pipe(take(1)).subscribe(() => close());`),
      react('const [save] = useMutation(mutation); return <a onClick={() => «save»()} />;'),
      sfc('const { mutate } = useMutation(mutation);', '<a @click="«mutate»" />'),
      vue(
        `<script>${DOCUMENT} export default { methods: { async save() { await ${MARKED}; } } };</script><template><a @click="save" /></template>`,
      ),
    ].map((each) => ({ ...each, errors: ['mutation'] })),
    { ...script(`try { ${MARKED}; } catch { show(); }`), errors: ['notAwaited'] },
    js('const { fetchMore: more } = useQuery(query); «more»({ variables });', { errors: ['page'] }),
  ],
});

const link = (body) =>
  `import { onError } from '@apollo/client/link/error'; export default onError(${body});`;

it.each([
  [link('({ networkError }) => { console.error(networkError); } // No toast() here\n'), 1],
  [link('({ networkError }) => toast(networkError.message)'), 0],
  [link('report'), 0],
  ["addEventListener('unhandledrejection', show);", 0],
  ['app.config.errorHandler = show;', 0],
])('beside %s, reports %i', (setup, count) => {
  const project = createProject({ 'package.json': '{}', 'src/setup.js': setup }, {}, 'all');
  expect(project.rulesRaisedBy('src/list.js', 'query.fetchMore({ variables });')).toHaveLength(
    count,
  );
});
