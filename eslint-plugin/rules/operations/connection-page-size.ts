import {
  argumentOf,
  connectionsIn,
  DIRECTIONS,
  hasHiddenArguments,
  passSize,
  type Direction,
  type PagedConnection,
} from '../../operations/connections.js';
import { createRule } from '../create-rule.js';

// Some APIs size their pages under a name of their own.
const OTHER_SIZES = ['limit', 'pageSize', 'perPage', 'size', 'count', 'take'];
const SUGGESTED_SIZE = 20;

function lacksSize(connection: PagedConnection, { size }: Direction): boolean {
  if (argumentOf(connection, size)) return false;
  if (!connection.definition) return !OTHER_SIZES.some((name) => argumentOf(connection, name));
  return connection.definition.args.some(
    ({ name, defaultValue }) => name === size && defaultValue === undefined,
  );
}

export default createRule({
  name: 'connection-page-size',
  description: 'Require `first` with `after`, and `last` with `before`',
  recommended: 'warn',
  essential: 'warn',
  reads: ['graphql', 'script'],
  type: 'problem',
  hasSuggestions: true,
  messages: {
    missing:
      '`{{connection}}` passes `{{cursor}}` without `{{size}}`, so the server chooses the size of the page. Pass `{{size}}`.',
    wrongEnd:
      '`{{connection}}` passes `{{cursor}}` with only `{{given}}`, which takes items from the far end of the list instead of those next to the cursor. Pass `{{size}}`.',
    add: 'Pass `{{size}}: {{count}}`.',
    rename: 'Change `{{given}}` to `{{size}}`.',
  },
  check(context) {
    for (const connection of connectionsIn(context)) {
      const direction = connection.directions.find((each) => lacksSize(connection, each));
      if (!direction || hasHiddenArguments(connection)) continue;

      const { cursor, size } = direction;
      const given = DIRECTIONS.map((each) => argumentOf(connection, each.size)).find(Boolean);
      const data = {
        connection: connection.node.name.value,
        cursor,
        size,
        given: given?.name.value,
        count: SUGGESTED_SIZE,
      };
      context.report({
        range: connection.range,
        messageId: given ? 'wrongEnd' : 'missing',
        data,
        suggest: [
          {
            messageId: given ? 'rename' : 'add',
            data,
            fix: () => passSize(connection, direction, SUGGESTED_SIZE) ?? null,
          },
        ],
      });
    }
  },
});
