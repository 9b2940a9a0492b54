<script>
import phraseQuery from './phrase.query.graphql';

export default {
  name: 'PhrasePreview',
  props: {
    selectedId: { type: String, default: null },
  },
  data() {
    return { phrase: null };
  },
  apollo: {
    phrase: {
      query: phraseQuery,
      variables() {
        return { id: this.selectedId };
      },
      skip() {
        return !this.selectedId;
      },
    },
  },
};
</script>

<template>
  <p>{{ selectedId ? phrase?.text : 'Select a phrase.' }}</p>
</template>
