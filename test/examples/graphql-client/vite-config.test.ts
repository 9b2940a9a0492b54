import { join } from 'node:path';
import { build } from 'vite';
import { expect, it } from 'vitest';
import config from '../../../docs/examples/graphql-client/vite.config.js';

it('builds the app with the Vite config that the guide shows', async () => {
  const input = join(import.meta.dirname, '../../../docs/examples/graphql-client/main.js');
  const { output } = await build({
    ...config({ mode: 'production' }),
    configFile: false,
    logLevel: 'silent',
    build: {
      write: false,
      minify: false,
      rollupOptions: { input, external: /^(vue$|@)/, onwarn() {} },
    },
  });
  expect(output[0].code).toContain('"kind": "OperationDefinition"');
  expect(output[0].code).toContain('There is no such phrase.');
});
