const MAX_PAGE_SIZE = 100;

// The Ruby application's keyset cursor: the time, to the microsecond, and the ID.
function cursorOf({ createdAt, number }) {
  const position = [createdAt.replace('Z', '.000000Z'), number];
  return btoa(JSON.stringify(position)).replaceAll('=', '');
}

function numberAt(cursor) {
  try {
    const [createdAt, number] = JSON.parse(atob(cursor));
    if (Date.parse(createdAt) && Number.isInteger(number)) return number;
  } catch {
    // Reported below, like a cursor that decodes to the wrong thing.
  }
  throw new Error(`Invalid cursor: ${cursor}`);
}

const capped = (size) => Math.min(Math.max(size, 0), MAX_PAGE_SIZE);

/** One page of `items`, newest first. A newer item has a higher `number`. */
export function connectionOf(items, { first, after, last, before }) {
  const below = after ? numberAt(after) : Infinity;
  const above = before ? numberAt(before) : -Infinity;

  let nodes = items.filter(({ number }) => number < below && number > above);
  if (first != null || last == null) {
    nodes = nodes.slice(0, capped(first ?? MAX_PAGE_SIZE));
  }
  if (last != null) {
    nodes = nodes.slice(Math.max(nodes.length - capped(last), 0));
  }

  const edges = nodes.map((node) => ({ cursor: cursorOf(node), node }));
  return {
    nodes,
    edges,
    pageInfo: {
      hasPreviousPage: nodes.length > 0 && nodes[0] !== items[0],
      hasNextPage: nodes.length > 0 && nodes.at(-1) !== items.at(-1),
      startCursor: edges[0]?.cursor,
      endCursor: edges.at(-1)?.cursor,
    },
  };
}
