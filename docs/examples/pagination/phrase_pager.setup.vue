<script setup>
import { useQuery } from '@vue/apollo-composable';
import { computed, ref, watch } from 'vue';
import phrasePageQuery from './phrase_page.query.graphql';

const PAGE_SIZE = 20;

const props = defineProps({
  fullPath: { type: String, required: true },
});

const page = ref({ first: PAGE_SIZE });
watch(
  () => props.fullPath,
  () => (page.value = { first: PAGE_SIZE }),
);

const { result, loading, error } = useQuery(phrasePageQuery, () => ({
  fullPath: props.fullPath,
  ...page.value,
}));
const phrases = computed(() => result.value?.project?.phrases);

function next() {
  page.value = { first: PAGE_SIZE, after: phrases.value.pageInfo.endCursor };
}

function previous() {
  page.value = {
    last: PAGE_SIZE,
    before: phrases.value.pageInfo.startCursor,
  };
}
</script>

<template>
  <p v-if="loading">Loading…</p>
  <p v-else-if="error" role="alert">The phrases could not be loaded.</p>
  <div v-else-if="phrases?.nodes.length > 0">
    <ul>
      <li v-for="phrase in phrases.nodes" :key="phrase.id">
        {{ phrase.key }}
      </li>
    </ul>
    <button :disabled="!phrases.pageInfo.hasPreviousPage" @click="previous">
      Previous
    </button>
    <button :disabled="!phrases.pageInfo.hasNextPage" @click="next">
      Next
    </button>
  </div>
  <p v-else>There are no phrases.</p>
</template>
