// Only configs need these, and the playground reads none.
export const fileURLToPath = (url: string): string => new URL(url).pathname;
export const pathToFileURL = (path: string): URL => new URL(path, 'file:///');
