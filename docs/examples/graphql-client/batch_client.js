import { HttpLink, split } from '@apollo/client/core';
import { BatchHttpLink } from '@apollo/client/link/batch-http';
import { createClient } from './client.js';

const uri = '/api/graphql';

export const client = createClient({
  link: split(
    (operation) => operation.getContext().batch === true,
    new BatchHttpLink({ uri, batchMax: 5, batchInterval: 10 }),
    new HttpLink({ uri }),
  ),
});
