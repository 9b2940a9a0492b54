<script>
import { captureError } from './error_tracker.js';
import suggestionsQuery from './suggestions.query.graphql';
import suggestionsClearMutation from './suggestions_clear.mutation.graphql';

export default {
  name: 'PhraseSuggestions',
  props: {
    text: { type: String, required: true },
  },
  data() {
    return { suggestions: [], hasFailed: false };
  },
  apollo: {
    suggestions: {
      query: suggestionsQuery,
      variables() {
        return { text: this.text };
      },
      result({ error }) {
        this.hasFailed = Boolean(error);
      },
      error() {
        this.hasFailed = true;
      },
    },
  },
  methods: {
    clear() {
      this.$apollo
        .mutate({
          mutation: suggestionsClearMutation,
          variables: { text: this.text },
        })
        .catch(captureError);
    },
  },
};
</script>

<template>
  <p v-if="hasFailed" role="alert">Suggestions are not available.</p>
  <div v-else-if="suggestions.length > 0">
    <ul>
      <li v-for="{ translation } in suggestions" :key="translation">
        {{ translation }}
      </li>
    </ul>
    <button @click="clear">Clear</button>
  </div>
</template>
