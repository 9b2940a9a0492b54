// The three ways in which a script says that a string is GraphQL.

export function isTagName(name: string): boolean {
  return name === 'gql' || name === 'graphql';
}

export function isMarkerComment(comment: string): boolean {
  return /^\/\*\s*graphql\s*\*\/$/i.test(comment);
}

export function opensWithMarker(text: string): boolean {
  return /^\s*#graphql\b/.test(text);
}
