<script setup>
import { useQuery } from '@vue/apollo-composable';
import phraseQuery from './phrase.query.graphql';

const props = defineProps({
  phraseId: { type: String, required: true },
});

const { result, loading, error } = useQuery(phraseQuery, () => ({
  id: props.phraseId,
}));
</script>

<template>
  <p v-if="loading">Loading…</p>
  <p v-else-if="error" role="alert">The phrase could not be loaded.</p>
  <p v-else-if="!result?.phrase">There is no such phrase.</p>
  <p v-else>{{ result.phrase.key }}: {{ result.phrase.text }}</p>
</template>
