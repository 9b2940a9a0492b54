const PREFIX = 'gid://example/';

export function toGlobalId(type, databaseId) {
  return `${PREFIX}${type}/${databaseId}`;
}

// The result is a string: a 64-bit key can be too large for a JavaScript number.
export function toDatabaseId(globalId) {
  if (!globalId.startsWith(PREFIX)) {
    throw new TypeError(`Not a Global ID: ${globalId}`);
  }
  return globalId.slice(globalId.lastIndexOf('/') + 1);
}
