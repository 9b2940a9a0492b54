import { connectionOf } from './connection.js';
import { PROJECT_PATH } from './store.js';

const isBlank = (text) => text?.trim() === '';

/** What a user cannot fix is thrown, and reaches the client as a top-level error. */
function found(record) {
  if (!record)
    throw new Error('The resource does not exist, or you may not change it');
  return record;
}

/** `userId` may be null, but may not be left out. */
function requireUserId(input, mutation) {
  if (input.userId === undefined)
    throw new Error(
      `${mutation} must include the following argument: userId.`,
    );
}

/** `onUpdate` is called with a phrase after each change to it. */
export function createRoot(store, onUpdate) {
  const project = {
    id: 'gid://example/Project/1',
    fullPath: PROJECT_PATH,
    translator: () => store.translator,
    phrases: ({ status, ...page }) =>
      connectionOf(
        store.phrases.filter((phrase) => !status || phrase.status === status),
        page,
      ),
  };
  const projectAt = (fullPath) =>
    fullPath === PROJECT_PATH ? project : null;
  // Null for nobody, and undefined for a user who does not exist.
  const userOrNobody = (id) =>
    id === null ? null : store.users.find((user) => user.id === id);

  return {
    project: ({ fullPath }) => projectAt(fullPath),
    phrase: ({ id }) => store.find(id),

    phraseCreate({ input: { projectPath, key, text } }) {
      found(projectAt(projectPath));
      const errors = [];
      if (isBlank(key)) errors.push('Key cannot be blank');
      if (store.phrases.some((phrase) => phrase.key === key))
        errors.push('Key is already in use');
      if (isBlank(text)) errors.push('Text cannot be blank');
      return {
        phrase: errors.length > 0 ? null : store.add({ key, text }),
        errors,
      };
    },

    phraseUpdate({ input: { id, text, status } }) {
      if (text == null && status == null)
        throw new Error('Give at least one of these arguments: text, status');
      const phrase = found(store.find(id));
      if (isBlank(text)) return { phrase, errors: ['Text cannot be blank'] };
      phrase.text = text ?? phrase.text;
      phrase.status = status ?? phrase.status;
      onUpdate(phrase);
      return { phrase, errors: [] };
    },

    phraseSetTranslator({ input }) {
      requireUserId(input, 'phraseSetTranslator');
      const phrase = found(store.find(input.id));
      const translator = userOrNobody(input.userId);
      if (translator === undefined)
        return { phrase, errors: ['Translator does not exist'] };
      if (phrase.status === 'APPROVED') {
        return {
          phrase,
          errors: ['An approved phrase cannot change translator'],
        };
      }
      phrase.translator = translator;
      onUpdate(phrase);
      return { phrase, errors: [] };
    },

    phraseDelete({ input: { id } }) {
      const phrase = found(store.find(id));
      if (phrase.status === 'APPROVED')
        return { errors: ['An approved phrase cannot be deleted'] };
      store.remove(id);
      return { errors: [] };
    },

    projectSetTranslator({ input }) {
      requireUserId(input, 'projectSetTranslator');
      found(projectAt(input.projectPath));
      const translator = userOrNobody(input.userId);
      if (translator === undefined)
        return { project, errors: ['Translator does not exist'] };
      store.translator = translator;
      return { project, errors: [] };
    },
  };
}
