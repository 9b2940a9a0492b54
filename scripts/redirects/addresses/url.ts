/** The parts of a URL as written. The query and the hash keep their `?` and `#`. */
export interface UrlParts {
  path: string;
  query: string;
  hash: string;
}

export function splitUrl(url: string): UrlParts {
  const [, path = '', query = '', hash = ''] = /^([^?#]*)(\?[^#]*)?(#.*)?$/s.exec(url) ?? [];
  return { path, query, hash };
}

export function joinQueries(first: string, second: string): string {
  return first && second ? `${first}&${second.slice(1)}` : first || second;
}

/** A `%` that starts no escape stands for itself, as it does in a browser. */
export function percentDecode(text: string): string {
  return text.replace(/(?:%[\da-f]{2})+/gi, (escapes) => {
    try {
      return decodeURIComponent(escapes);
    } catch {
      return escapes;
    }
  });
}

/** Encodes each match of a global pattern. */
export function percentEncode(text: string, characters: RegExp): string {
  return text.replace(characters, (match) =>
    Buffer.from(match).toString('hex').toUpperCase().replace(/../g, '%$&'),
  );
}

export const NON_ASCII = /\P{ASCII}+/gu;
