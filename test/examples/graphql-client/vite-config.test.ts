import { join } from 'node:path';
import { build } from 'vite';
import { expect, it } from 'vitest';
import reactConfig from '../../../docs/examples/graphql-client/react/vite.config.js';
import vueConfig from '../../../docs/examples/graphql-client/vite.config.js';

it.each([
  ['main.js', vueConfig],
  ['main.setup.js', vueConfig],
  ['main.jsx', reactConfig],
])('builds %s with the Vite config that the guide shows', async (entry, config) => {
  const input = join(import.meta.dirname, '../../../docs/examples/graphql-client', entry);
  const { output } = await build({
    ...config({ mode: 'production' }),
    configFile: false,
    logLevel: 'silent',
    build: {
      write: false,
      minify: false,
      rollupOptions: { input, external: /^(vue$|react|@)/, onwarn() {} },
    },
  });
  expect(output[0].code).toContain('"kind": "OperationDefinition"');
  expect(output[0].code).toContain('There is no such phrase.');
});
