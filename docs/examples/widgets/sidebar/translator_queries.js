import phraseQuery from './phrase_translator.query.graphql';
import projectQuery from './project_translator.query.graphql';
import phraseMutation from './set_phrase_translator.mutation.graphql';
import projectMutation from './set_project_translator.mutation.graphql';

export const translatorQueries = {
  phrase: { query: phraseQuery, mutation: phraseMutation },
  project: { query: projectQuery, mutation: projectMutation },
};
