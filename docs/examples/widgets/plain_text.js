/** Makes a value show as written: neither its markup nor its %{placeholders} are acted on. */
export const plainText = (value) =>
  String(value).replace(/[&<>"'%]/g, (character) => `&#${character.charCodeAt(0)};`);
