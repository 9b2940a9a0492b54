import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { follow } from '../../scripts/redirects/addresses/follow.js';
import { resolve } from '../../scripts/redirects/addresses/resolve.js';
import { collect } from '../../scripts/redirects/collect.js';
import { check } from '../../scripts/redirects/commands/check.js';
import { locate } from '../../scripts/redirects/site/locate.js';

const docs = collect(locate(fileURLToPath(new URL('../..', import.meta.url))));

// Expiry is left to `npm run release:check`, so that no date can fail this test.
test('the docs have no broken redirect, dead link or dead anchor', () => {
  const problems = check(docs, { today: '2000-01-01', findDead: true });
  expect(problems.map(({ file, message }) => `${file.path}: ${message}`)).toEqual([]);
});

test.each([
  ['api_graphql_styleguide', 'graphql-api/index.md'],
  ['fe_guide/graphql', 'graphql-client/index.md'],
  ['fe_guide/merge_request_widget_extensions', 'widgets/index.md'],
  ['fe_guide/widgets', 'widgets/sidebar-widgets.md'],
  ['graphql_guide/pagination', 'pagination/index.md'],
  ['new_fe_guide/modules/widget_extensions', 'widgets/index.md'],
])('the upstream address development/%s leads to guides/%s', (address, guide) => {
  const outcome = follow(docs, resolve(docs, 'index.md', `development/${address}`));
  expect(outcome).toMatchObject({ kind: 'page', path: `guides/${guide}` });
});
