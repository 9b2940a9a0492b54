<script setup>
import { useQuery } from '@vue/apollo-composable';
import { computed, ref } from 'vue';
import phrasesQuery from './phrases.query.graphql';

const props = defineProps({
  fullPath: { type: String, required: true },
});

const { result, error, fetchMore } = useQuery(phrasesQuery, () => ({
  fullPath: props.fullPath,
}));
const phrases = computed(() => result.value?.project?.phrases);
const isLoadingMore = ref(false);
const hasPageFailed = ref(false);

async function loadMore() {
  isLoadingMore.value = true;
  hasPageFailed.value = false;
  try {
    await fetchMore({
      variables: { after: phrases.value.pageInfo.endCursor },
    });
  } catch (pageError) {
    console.error(pageError);
    hasPageFailed.value = true;
  } finally {
    isLoadingMore.value = false;
  }
}
</script>

<template>
  <ul v-if="phrases">
    <li v-for="{ id, key, text } in phrases.nodes" :key="id">
      {{ key }}: {{ text }}
    </li>
  </ul>
  <p v-if="error || hasPageFailed" role="alert">
    The phrases could not be loaded.
  </p>
  <p v-else-if="!result">Loading…</p>
  <button
    v-if="phrases?.pageInfo.hasNextPage"
    :disabled="isLoadingMore"
    @click="loadMore"
  >
    Load more
  </button>
</template>
