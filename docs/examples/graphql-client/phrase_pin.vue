<script>
import phrasePinQuery from './phrase_pin.query.graphql';
import { togglePin } from './pins.js';

export default {
  name: 'PhrasePin',
  props: {
    phraseId: { type: String, required: true },
  },
  data() {
    return { phrase: null };
  },
  apollo: {
    phrase: {
      query: phrasePinQuery,
      variables() {
        return { id: this.phraseId };
      },
    },
  },
  methods: { togglePin },
};
</script>

<template>
  <button
    v-if="phrase"
    :aria-pressed="phrase.isPinned"
    @click="togglePin(phrase.id)"
  >
    Pin {{ phrase.key }}
  </button>
</template>
