import { createClient } from './client.js';
import { typePolicies } from './pins.js';
import { resolvers } from './resolvers.js';

export const client = createClient({ typePolicies, resolvers });
