<script>
import { captureError } from '../graphql-client/error_tracker.js';
import { fetchAllPhrases } from './fetch_all_phrases.js';

export default {
  name: 'PhrasePicker',
  props: {
    fullPath: { type: String, required: true },
  },
  emits: ['pick'],
  data() {
    return { result: null, hasFailed: false };
  },
  async created() {
    try {
      this.result = await fetchAllPhrases(
        this.$apollo.getClient(),
        this.fullPath,
      );
    } catch (error) {
      captureError(error);
      this.hasFailed = true;
    }
  },
};
</script>

<template>
  <p v-if="hasFailed" role="alert">The phrases could not be loaded.</p>
  <p v-else-if="!result">Loading…</p>
  <div v-else>
    <select aria-label="Phrase" @change="$emit('pick', $event.target.value)">
      <option value="">No phrase</option>
      <option v-for="{ id, key } in result.phrases" :key="id" :value="id">
        {{ key }}
      </option>
    </select>
    <p v-if="!result.isComplete">
      Only the newest {{ result.phrases.length }} are listed.
    </p>
  </div>
</template>
