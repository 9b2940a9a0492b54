<script setup>
import { useMutation } from '@vue/apollo-composable';
import { ref } from 'vue';
import { captureError } from './error_tracker.js';
import phraseUpdateMutation from './phrase_update.mutation.graphql';

const props = defineProps({
  phrase: { type: Object, required: true },
});
const emit = defineEmits(['saved']);

const text = ref(props.phrase.text);
const problems = ref([]);
const { mutate, loading } = useMutation(phraseUpdateMutation);

async function save() {
  problems.value = [];
  try {
    const { data } = await mutate({
      input: { id: props.phrase.id, text: text.value },
    });
    // Errors as data: written for the user.
    problems.value = data.phraseUpdate.errors;
    if (problems.value.length === 0) emit('saved');
  } catch (error) {
    // A top-level or network error: written for developers.
    captureError(error);
    problems.value = ['Something went wrong. The text may not be saved.'];
  }
}
</script>

<template>
  <form @submit.prevent="save">
    <label>Text <input v-model="text" /></label>
    <button :disabled="loading">Save</button>
    <p v-for="problem in problems" :key="problem" role="alert">
      {{ problem }}
    </p>
  </form>
</template>
