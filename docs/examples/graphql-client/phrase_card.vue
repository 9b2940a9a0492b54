<script>
import phraseQuery from './phrase.query.graphql';

export default {
  name: 'PhraseCard',
  props: {
    phraseId: { type: String, required: true },
  },
  data() {
    return { phrase: null, hasFailed: false };
  },
  apollo: {
    phrase: {
      query: phraseQuery,
      variables() {
        return { id: this.phraseId };
      },
      result({ error }) {
        this.hasFailed = Boolean(error);
      },
      error() {
        this.hasFailed = true;
      },
    },
  },
};
</script>

<template>
  <p v-if="$apollo.queries.phrase.loading">Loading…</p>
  <p v-else-if="hasFailed" role="alert">The phrase could not be loaded.</p>
  <p v-else-if="!phrase">There is no such phrase.</p>
  <p v-else>{{ phrase.key }}: {{ phrase.text }}</p>
</template>
