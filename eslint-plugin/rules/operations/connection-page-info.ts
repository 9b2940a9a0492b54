import { printInline } from '../../operations/add-selections.js';
import {
  addToPageInfo,
  connectionsIn,
  pageInfoOffers,
  type PagedConnection,
} from '../../operations/connections.js';
import { isRelayConnection } from '../../operations/relay.js';
import type { Edit } from '../../syntax/types.js';
import { createRule } from '../create-rule.js';

function missingPageInfo(connection: PagedConnection): string[] {
  const lacks = (...path: string[]): boolean => connection.selects({ path }) === 'no';
  return connection.directions
    .flatMap(({ hasMore, pageCursor }) =>
      lacks('edges', 'cursor') ? [hasMore, pageCursor] : [hasMore],
    )
    .filter((name) => lacks('pageInfo', name) && pageInfoOffers(connection, name) !== false);
}

export default createRule({
  name: 'connection-page-info',
  description: 'Require a connection that takes a cursor to select what the next page needs',
  recommended: 'warn',
  reads: ['graphql', 'script'],
  type: 'problem',
  fixable: 'code',
  hasSuggestions: true,
  messages: {
    missing:
      '`{{connection}}` takes a cursor, but the client cannot fetch the next page without more of `pageInfo`. Select `{{selection}}`.',
    add: 'Select `{{selection}}`.',
  },
  check(context) {
    for (const connection of connectionsIn(context)) {
      // Relay's compiler adds `pageInfo` itself.
      if (isRelayConnection(context, connection)) continue;
      const inside = missingPageInfo(connection).map((head) => ({ head }));
      if (inside.length === 0) continue;

      const pageInfo = [{ head: 'pageInfo', inside }];
      const data = { connection: connection.node.name.value, selection: printInline(pageInfo) };
      const fix = (): Edit | null => addToPageInfo(connection, inside) ?? null;
      context.report({
        range: connection.range,
        messageId: 'missing',
        data,
        // Only a schema shows that these fields exist.
        ...(connection.type ? { fix } : { suggest: [{ messageId: 'add', data, fix }] }),
      });
    }
  },
});
