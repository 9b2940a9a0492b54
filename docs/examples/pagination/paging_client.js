import { createClient } from '../graphql-client/client.js';
import { typePolicies } from './type_policies.js';

export const client = createClient({ typePolicies });
