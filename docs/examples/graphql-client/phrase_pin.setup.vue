<script setup>
import { useQuery } from '@vue/apollo-composable';
import phrasePinQuery from './phrase_pin.query.graphql';
import { togglePin } from './pins.js';

const props = defineProps({
  phraseId: { type: String, required: true },
});

const { result } = useQuery(phrasePinQuery, () => ({ id: props.phraseId }));
</script>

<template>
  <button
    v-if="result?.phrase"
    :aria-pressed="result.phrase.isPinned"
    @click="togglePin(phraseId)"
  >
    Pin {{ result.phrase.key }}
  </button>
</template>
