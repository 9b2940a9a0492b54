/** Splits a rule's message at its backticks, which is all the markup that it has. */
export function messageParts(message: string): { text: string; isCode: boolean }[] {
  return message
    .split(/`([^`]+)`/)
    .map((text, index) => ({ text, isCode: index % 2 === 1 }))
    .filter(({ text }) => text);
}
