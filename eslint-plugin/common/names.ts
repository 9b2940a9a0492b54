export const upperFirst = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);
export const lowerFirst = (text: string): string => text.charAt(0).toLowerCase() + text.slice(1);

/** Snake case, as Rails and graphql-ruby make it. */
export function underscore(text: string): string {
  return text
    .replaceAll('::', '/')
    .replace(/(?<=[A-Z])(?=[A-Z][a-z])|(?<=[a-z\d])(?=[A-Z])|-/g, '_')
    .toLowerCase();
}

/** Camel case, as graphql-ruby makes it for a field or an argument. */
export function camelize(name: string): string {
  if (!/[^_]/.test(name) || !name.includes('_')) return name;
  const words = name.split('_').map((word) => upperFirst(word.toLowerCase()));
  return (/^_*/.exec(name)?.[0] ?? '') + lowerFirst(words.join(''));
}
