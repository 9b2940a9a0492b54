<script setup>
import { useMutation } from '@vue/apollo-composable';
import { ref } from 'vue';
import { addToList } from './add_to_list.js';
import phraseCreateMutation from './phrase_create.mutation.graphql';

const props = defineProps({
  fullPath: { type: String, required: true },
});

const key = ref('');
const text = ref('');
const message = ref('');
const { mutate, loading } = useMutation(phraseCreateMutation, {
  update(cache, { data }) {
    const { phrase } = data.phraseCreate;
    if (phrase) addToList(cache, props.fullPath, phrase);
  },
});

async function submit() {
  const input = {
    projectPath: props.fullPath,
    key: key.value,
    text: text.value,
  };
  try {
    const { data } = await mutate({ input });
    const { errors } = data.phraseCreate;
    message.value = errors.length > 0 ? errors.join('. ') : 'Added.';
  } catch (error) {
    console.error(error);
    message.value = 'Something went wrong. Reload to see what was saved.';
  }
}
</script>

<template>
  <form @submit.prevent="submit">
    <label>Key <input v-model="key" name="key" /></label>
    <label>Text <input v-model="text" name="text" /></label>
    <button :disabled="loading">Add</button>
    <p role="status">{{ message }}</p>
  </form>
</template>
