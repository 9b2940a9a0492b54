/** Makes a value show as written, with its markup and %{placeholders}. */
export const plainText = (value) =>
  String(value).replace(
    /[&<>"'%]/g,
    (character) => `&#${character.charCodeAt(0)};`,
  );
