type Area = 'localStorage' | 'sessionStorage';

// A browser may refuse its storage, or have no room in it. The site then works without.

export function readStored(area: Area, key: string): unknown {
  try {
    return JSON.parse(window[area].getItem(`guiderail:${key}`) ?? 'null');
  } catch {
    return null;
  }
}

export function writeStored(area: Area, key: string, value: unknown): void {
  try {
    // First, so that a value which does not fit leaves no older one behind.
    window[area].removeItem(`guiderail:${key}`);
    window[area].setItem(`guiderail:${key}`, JSON.stringify(value));
  } catch {
    // Nothing is kept.
  }
}
