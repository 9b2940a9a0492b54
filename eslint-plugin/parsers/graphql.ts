import { parseGraphQL } from './graphql-syntax.js';
import { createThinParser } from './thin-parser.js';

export const {
  parser: graphqlParser,
  hasRead: isReadAsGraphQL,
  treeOf: graphqlTreeOf,
} = createThinParser('GraphQL', (text) => {
  const tree = parseGraphQL(text);
  return { tree, comments: tree.comments };
});
