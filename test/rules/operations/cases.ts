import { fileURLToPath } from 'node:url';
import { graphql } from '../../support/rule-tester.js';

const schema = fileURLToPath(new URL('fixtures/schema.graphql', import.meta.url));

export const withSchema = (code, rest = {}) =>
  graphql(code, { settings: { guiderail: { schema } }, ...rest });

// In a case, `‸` marks where the edit inserts its text.
export const before = (code) => code.replace('‸', '');
export const after = (code, added) => code.replace(/[«»]/g, '').replace('‸', added);
