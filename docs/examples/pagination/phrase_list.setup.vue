<script setup>
import { useQuery } from '@vue/apollo-composable';
import { computed, ref } from 'vue';
import { captureError } from '../graphql-client/error_tracker.js';
import phraseListQuery from './phrase_list.query.graphql';

const props = defineProps({
  fullPath: { type: String, required: true },
  status: { type: String, default: null },
});

const { result, loading, error, fetchMore, onResult } = useQuery(
  phraseListQuery,
  () => ({ fullPath: props.fullPath, status: props.status }),
);
const phrases = computed(() => result.value?.project?.phrases);
const isLoadingMore = ref(false);
const hasPageFailed = ref(false);
const hasFailed = computed(() => error.value || hasPageFailed.value);

onResult(() => {
  hasPageFailed.value = false;
});

async function loadMore() {
  isLoadingMore.value = true;
  hasPageFailed.value = false;
  try {
    await fetchMore({
      variables: { after: phrases.value.pageInfo.endCursor },
    });
  } catch (pageError) {
    captureError(pageError);
    hasPageFailed.value = true;
  } finally {
    isLoadingMore.value = false;
  }
}
</script>

<template>
  <div>
    <ul v-if="phrases?.nodes.length > 0">
      <li v-for="phrase in phrases.nodes" :key="phrase.id">
        {{ phrase.key }}
      </li>
    </ul>
    <p v-else-if="loading">Loading…</p>
    <p v-else-if="!hasFailed">There are no phrases.</p>
    <p v-if="hasFailed" role="alert">The phrases could not be loaded.</p>
    <button
      v-if="phrases?.pageInfo.hasNextPage"
      :disabled="isLoadingMore"
      @click="loadMore"
    >
      Load more
    </button>
  </div>
</template>
