<script setup>
import { useQuery } from '@vue/apollo-composable';
import phraseQuery from './phrase.query.graphql';

const props = defineProps({
  selectedId: { type: String, default: null },
});

const { result } = useQuery(
  phraseQuery,
  () => ({ id: props.selectedId }),
  () => ({ enabled: Boolean(props.selectedId) }),
);
</script>

<template>
  <p>{{ selectedId ? result?.phrase?.text : 'Select a phrase.' }}</p>
</template>
