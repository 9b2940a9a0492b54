export const __ = (text: string): string => text;

export const n__ = (one: string, many: string, count: number): string =>
  (count === 1 ? one : many).replaceAll('%d', String(count));

const escapeHtml = (value: unknown): string =>
  String(value ?? '').replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);

/** Fills the placeholders that it has values for, escaped as HTML, and leaves the others. */
export const sprintf = (template: string, values: Record<string, unknown>): string =>
  template.replace(/%\{(\w+)\}/g, (placeholder, name: string) =>
    Object.hasOwn(values, name) ? escapeHtml(values[name]) : placeholder,
  );
