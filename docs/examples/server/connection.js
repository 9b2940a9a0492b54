const MAX_PAGE_SIZE = 100;

const cursorOf = ({ number }) => btoa(JSON.stringify({ id: number }));

function numberAt(cursor) {
  try {
    const { id } = JSON.parse(atob(cursor));
    if (Number.isInteger(id)) return id;
  } catch {
    // Reported below, like a cursor that decodes to the wrong thing.
  }
  throw new Error(`Invalid cursor: ${cursor}`);
}

/** One page of `items`, which are in descending order of `number`. Cursors are keyset cursors. */
export function connectionOf(items, { first, after, last, before }) {
  if (first < 0 || last < 0)
    throw new Error('A page size cannot be negative');
  const below = after == null ? Infinity : numberAt(after);
  const above = before == null ? -Infinity : numberAt(before);

  let nodes = items.filter(({ number }) => number < below && number > above);
  if (first != null || last == null) {
    nodes = nodes.slice(0, Math.min(first ?? MAX_PAGE_SIZE, MAX_PAGE_SIZE));
  }
  if (last != null) {
    nodes = nodes.slice(
      Math.max(nodes.length - Math.min(last, MAX_PAGE_SIZE), 0),
    );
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
