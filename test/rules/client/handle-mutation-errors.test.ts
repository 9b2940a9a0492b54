import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';
import rule from '../../../eslint-plugin/rules/client/handle-mutation-errors.js';
import { js, testRule, ts, vue } from '../../support/rule-tester.js';

const folder = mkdtempSync(join(tmpdir(), 'guiderail-'));
afterAll(() => rmSync(folder, { recursive: true }));
writeFileSync(join(folder, 'local.graphql'), 'mutation { select @client { id } }');
writeFileSync(join(folder, 'save.graphql'), 'mutation { save { errors } }');
writeFileSync(
  join(folder, 'schema.graphql'),
  'type Query { id: ID } type Mutation { save: Saved, ping: Pong } type Saved { errors: [String] } type Pong { id: ID }',
);
const onDisk = { filename: join(folder, 'file.js') };
const withSchema = { settings: { guiderail: { schema: join(folder, 'schema.graphql') } } };

const DOCUMENT = 'const mutation = gql`mutation { save { errors } }`;';
const method = (body, more = '') =>
  `${DOCUMENT} export default { methods: { async save() { ${body} }, ${more} } };`;
const run = (selection, rest = '') =>
  `client.mutate({ mutation: gql\`mutation { ${selection} }\` })${rest};`;
const mark = (code) => code.replace('.mutate(', '.«mutate»(');
const composable = (script) =>
  `<script setup>import { useMutation } from '@vue/apollo-composable'; ${DOCUMENT} ${script}</script>`;
const CALL = 'this.$apollo.mutate({ mutation })';
const errors = ['unread'];

testRule(rule, {
  valid: [
    ...[
      `${CALL}.then(({ data }) => show(data.save.errors));`,
      `${CALL}.then(({ data: { save: { errors = [] } } }) => {});`,
      `${CALL}.catch(log).then((result) => result.data).then((data) => data.save?.errors.length);`,
      `const { data } = await ${CALL}; const payload = data[name]; if (payload['errors']) fail();`,
      `const { data } = await ${CALL}; const { phrase, ...rest } = data.save; rest.errors;`,
      `let result; try { result = await ${CALL}; } finally { done(); } result.data.save.errors;`,
      `const [first] = await Promise.all([${CALL}]); first.data.save.errors;`,
      `const all = await Promise.all(ids.map(() => ${CALL})); all.some((r) => r.data.save.errors);`,
      'this.$apollo.mutate({ mutation, update(cache, { data }) { show(data.save.errors); } });',
      'this.$apollo.mutate({ mutation, update: updateCache });',
      'this.$apollo.mutate({ mutation, ...options });',
      `const { data } = await ${CALL}; if ('errors' in data.save) fail();`,
      `const { data } = await ${CALL}; if (!data.save.phrase) throw new Error();`,
      `return ${CALL};`,
      `return ${CALL}.then(({ data }) => data.save);`,
      `check(await ${CALL});`,
      `${CALL}.then(check);`,
      `${CALL}.then(function () { check(arguments); });`,
      `const { data } = await ${CALL}; this.$emit('saved', { data });`,
      `this.result = await ${CALL};`,
      `return { onClick: () => ${CALL} };`,
      'this.$apollo.mutate(options);',
      'swr.mutate({ name });',
      'mutate();',
      'this.$apollo.mutate({ mutation: this.document });',
    ].map((body) => js(method(body))),
    js(method(`${CALL}.then(this.done);`, 'done({ data }) { show(data.save.errors); }')),
    js(method(`${CALL}.then(({ data }) => data.save.userErrors);`), {
      options: [{ fields: ['userErrors'] }],
    }),
    js(run('select @client { id }')),
    js(run('ping')),
    js(run('rename { id text }')),
    js(
      run(
        'save { ... on Phrase { id } ... on NotFoundError { message } }',
        '.then(({ data }) => data.save.__typename)',
      ),
    ),
    js(
      "import mutation from '~/a.graphql'; client.mutate({ mutation }).then(({ data }) => data.phrases.save.errors);",
    ),
    js(run('ping { id }'), withSchema),
    js(run('save { problems: errors }', '.then(({ data }) => data.save.problems)')),
    js("import mutation from './local.graphql'; client.mutate({ mutation });", onDisk),
    js(
      "import local from './local.graphql'; const run = (mutation) => { client.mutate({ mutation }); }; run(local);",
      onDisk,
    ),
    js("import mutation from '~/unknown/alias.graphql'; client.mutate({ mutation });"),
    vue(
      composable(
        'const { mutate, onDone } = useMutation(mutation); onDone((r) => r.data.save.errors); mutate();',
      ),
    ),
    vue(
      composable(
        'const { mutate } = useMutation(mutation, () => ({ update(_, { data }) { data.save.errors; } })); mutate();',
      ),
    ),
    vue(
      `<script setup>const result = await client.mutate({ mutation });</script><template>{{ result.data }}</template>`,
    ),
    js(
      "import { useMutation } from '@tanstack/vue-query'; const { mutate } = useMutation(options); mutate();",
    ),
  ],
  invalid: [
    ...[
      `${CALL};`,
      `try { await ${CALL}; } catch (error) { show(error.errors); }`,
      `void ${CALL}.catch(log).finally(done);`,
      `return ${CALL}.then(() => this.close());`,
      `const { data } = await ${CALL}; this.phrase = data.save.phrase; show(data.save.phrase.errors);`,
      `const { data } = await ${CALL}; if (data && data.save) done();`,
      `const { data } = await ${CALL}; if (!data.save.phrase) return; done();`,
      `const { data } = await ${CALL}; if (data.save.phrase.isNew) add(); else replace();`,
      `await Promise.all(ids.map(() => ${CALL}));`,
      `ids.forEach(() => ${CALL});`,
      'const options = { mutation, update(cache, { data }) { write(data.save.phrase); } }; client.mutate(options);',
      'const { data } = await client.mutate({ mutation: queries[type].mutation }); show(data.save.phrase);',
    ].map((body) => js(mark(method(body)), { errors })),
    js(mark(method(`${CALL}.then(this.done);`, 'done({ data }) { show(data.save.phrase); }')), {
      errors,
    }),
    js(mark(method(`${CALL}.then(({ data }) => data.errors);`)), { errors: ['wrongLevel'] }),
    js(mark(run('save { ... on Phrase { id } ... on NotFoundError { message } }')), {
      errors: ['union'],
    }),
    js(mark(run('phrases { save(id: 1) { userErrors { message } } }')), { errors }),
    js(mark(method(`const { errors } = await ${CALL};`)), { errors: ['wrongLevel'] }),
    ts(mark(method(`const result = (await ${CALL}) as Result; show(result.data!.save.phrase);`)), {
      errors,
    }),
    js(mark(run('save { errors } select @client { id }')), { ...withSchema, errors }),
    js(mark("import mutation from './save.graphql'; client.mutate({ mutation });"), {
      ...onDisk,
      errors,
    }),
    vue(
      composable(
        'const { mutate: save, onDone } = useMutation(mutation); onDone(() => close()); «save»({ id });',
      ),
      { errors },
    ),
  ],
});
