const PREFIX = 'gid://example/';

export function toGlobalId(type, databaseId) {
  return `${PREFIX}${type}/${databaseId}`;
}

// Returns a string, since a 64-bit key may not fit a number.
export function toDatabaseId(globalId) {
  if (!globalId.startsWith(PREFIX)) {
    throw new TypeError(`Not a Global ID: ${globalId}`);
  }
  return globalId.slice(globalId.lastIndexOf('/') + 1);
}
