// Needs no Ruby: `npm run test:ruby` keeps conversation.json equal to the application's responses.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { execute, toPromise } from '@apollo/client/core';
import { parse, separateOperations } from 'graphql';
import { expect, it } from 'vitest';
import { createServer } from '../../../docs/examples/server/index.js';

const read = (name) => readFileSync(join(import.meta.dirname, 'fixtures', name), 'utf8');

it('answers a series of operations exactly as the Ruby application does', async () => {
  const { link } = createServer({ phraseCount: 105 });
  const operations = separateOperations(parse(read('conversation.graphql')));
  const responses = {};
  for (const [name, query] of Object.entries(operations)) {
    const { data, errors = [] } = await toPromise(execute(link, { query }));
    responses[name] = { data, errors: errors.map(({ message, path }) => ({ message, path })) };
  }
  expect(responses).toEqual(JSON.parse(read('conversation.json')));
});
