import phraseTranslatorQuery from './phrase_translator.query.graphql';
import projectTranslatorQuery from './project_translator.query.graphql';
import setPhraseTranslatorMutation from './set_phrase_translator.mutation.graphql';
import setProjectTranslatorMutation from './set_project_translator.mutation.graphql';

export const translatorQueries = {
  phrase: { query: phraseTranslatorQuery, mutation: setPhraseTranslatorMutation },
  project: { query: projectTranslatorQuery, mutation: setProjectTranslatorMutation },
};
