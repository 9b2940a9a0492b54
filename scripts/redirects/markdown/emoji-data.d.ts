declare module 'markdown-it-emoji/lib/data/full.mjs' {
  const emojiByName: Record<string, string>;
  export default emojiByName;
}

declare module 'markdown-it-emoji/lib/data/shortcuts.mjs' {
  const emoticonsByName: Record<string, string[]>;
  export default emoticonsByName;
}
