import type { Member, Name, SchemaType } from './model.js';

const WORD = /[A-Z]+(?![a-z])|[A-Z]?[a-z]+|\d+/g;

/** The words of a name in any case style, each in lower case and with its own range. */
export function wordsOf({ text, range: [start] }: Name): Name[] {
  return Array.from(text.matchAll(WORD), ({ 0: word, index }) => ({
    text: word.toLowerCase(),
    range: [start + index, start + index + word.length],
  }));
}

/** How a message refers to a definition: "field `title`". */
export function labelOf({ kind, name }: Member | SchemaType): string {
  if (kind === 'macro') return name ? `\`${name.text}\`` : 'this member';
  const noun = kind === 'object' || kind === 'input' ? `${kind} type` : kind;
  return name ? `${noun} \`${name.text}\`` : `this ${noun}`;
}

export function isMutationRoot({ kind, name }: SchemaType): boolean {
  return kind === 'object' && /^(?:Root)?Mutation(?:Root)?$/.test(name?.text ?? '');
}

export const isUsualRootName = (name: string): boolean =>
  /^(?:Root)?(?:Query|Mutation|Subscription)(?:Root)?(?:Type)?$/.test(name);
