<script>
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
        const { errors } = data.phraseUpdate;
        if (errors.length > 0) {
          // Errors as data: written for the user.
          this.problems = errors;
        } else {
          this.$emit('saved');
        }
      } catch (error) {
        // A top-level error: written for developers.
        console.error(error);
        this.problems = ['The phrase could not be saved. Try again.'];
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
