<script>
import { captureError } from './error_tracker.js';
import phraseUpdateMutation from './phrase_update.mutation.graphql';

export default {
  name: 'PhraseEditor',
  props: {
    phrase: { type: Object, required: true },
  },
  emits: ['saved'],
  data() {
    return { text: this.phrase.text, problems: [], isSaving: false };
  },
  methods: {
    async save() {
      this.isSaving = true;
      this.problems = [];
      try {
        const { data } = await this.$apollo.mutate({
          mutation: phraseUpdateMutation,
          variables: { input: { id: this.phrase.id, text: this.text } },
        });
        // Errors as data: written for the user.
        this.problems = data.phraseUpdate.errors;
        if (this.problems.length === 0) this.$emit('saved');
      } catch (error) {
        // A top-level or network error: written for developers.
        captureError(error);
        this.problems = ['Something went wrong. The text may not be saved.'];
      } finally {
        this.isSaving = false;
      }
    },
  },
};
</script>

<template>
  <form @submit.prevent="save">
    <label>Text <input v-model="text" /></label>
    <button :disabled="isSaving">Save</button>
    <p v-for="problem in problems" :key="problem" role="alert">
      {{ problem }}
    </p>
  </form>
</template>
