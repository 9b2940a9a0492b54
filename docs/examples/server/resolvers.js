import { connectionOf } from './connection.js';
import { PROJECT_PATH } from './store.js';

const isBlank = (text) => text?.trim() === '';

/** What a user cannot put right is thrown, and reaches the client as a top-level error. */
function found(record) {
  if (!record)
    throw new Error('The resource does not exist, or you may not change it');
  return record;
}

export function createRoot(store) {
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
  const userOrNobody = (id) =>
    id ? found(store.users.find((user) => user.id === id)) : null;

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
      const phrase = found(store.find(id));
      if (isBlank(text)) return { phrase, errors: ['Text cannot be blank'] };
      phrase.text = text ?? phrase.text;
      phrase.status = status ?? phrase.status;
      return { phrase, errors: [] };
    },

    phraseSetTranslator({ input: { id, userId } }) {
      const phrase = found(store.find(id));
      const translator = userOrNobody(userId);
      if (phrase.status === 'APPROVED') {
        return {
          phrase,
          errors: ['An approved phrase cannot change translator'],
        };
      }
      phrase.translator = translator;
      return { phrase, errors: [] };
    },

    phraseDelete({ input: { id } }) {
      const phrase = found(store.find(id));
      if (phrase.status === 'APPROVED')
        return { errors: ['An approved phrase cannot be deleted'] };
      store.remove(id);
      return { errors: [] };
    },

    projectSetTranslator({ input: { projectPath, userId } }) {
      found(projectAt(projectPath));
      store.translator = userOrNobody(userId);
      return { project, errors: [] };
    },
  };
}
