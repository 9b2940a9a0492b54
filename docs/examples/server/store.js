export const PROJECT_PATH = 'acme/storefront';

const globalId = (type, number) => `gid://example/${type}/${number}`;
export const phraseId = (number) => globalId('Phrase', number);
export const userId = (number) => globalId('User', number);

const STATUSES = ['MISSING', 'DRAFT', 'APPROVED'];

export function createStore(phraseCount) {
  let lastNumber = 0;

  const store = {
    users: [1, 2, 3].map((number) => ({
      id: userId(number),
      name: `translator-${number}`,
    })),
    /** The translator that new phrases get. */
    translator: null,
    /** Newest first. */
    phrases: [],
    add({ key, text, status = 'MISSING' }) {
      const number = (lastNumber += 1);
      const createdAt = new Date(Date.UTC(2024, 0, 1, 0, number))
        .toISOString()
        .replace('.000', '');
      const id = phraseId(number);
      const phrase = {
        number,
        id,
        key,
        text,
        status,
        translator: store.translator,
        createdAt,
      };
      store.phrases.unshift(phrase);
      return phrase;
    },
    find(id) {
      return store.phrases.find((phrase) => phrase.id === id);
    },
    remove(id) {
      store.phrases = store.phrases.filter((phrase) => phrase.id !== id);
    },
  };

  for (let number = 1; number <= phraseCount; number += 1) {
    const status = STATUSES[(number - 1) % STATUSES.length];
    store.add({ key: `phrase.${number}`, text: `Phrase ${number}`, status });
  }
  return store;
}
