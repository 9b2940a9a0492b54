<script>
import { captureError } from '../graphql-client/error_tracker.js';
import phraseListQuery from './phrase_list.query.graphql';

export default {
  name: 'PhraseList',
  props: {
    fullPath: { type: String, required: true },
    status: { type: String, default: null },
  },
  data() {
    return { phrases: null, isLoadingMore: false, hasFailed: false };
  },
  computed: {
    variables() {
      return { fullPath: this.fullPath, status: this.status };
    },
  },
  watch: {
    // A smart query keeps its old data until the new data arrives.
    variables() {
      this.phrases = null;
    },
  },
  apollo: {
    phrases: {
      query: phraseListQuery,
      variables() {
        return this.variables;
      },
      update: (data) => data.project?.phrases ?? null,
      result({ error }) {
        this.hasFailed = Boolean(error);
      },
      error() {
        this.hasFailed = true;
      },
    },
  },
  methods: {
    async loadMore() {
      this.isLoadingMore = true;
      this.hasFailed = false;
      try {
        await this.$apollo.queries.phrases.fetchMore({
          variables: { after: this.phrases.pageInfo.endCursor },
        });
      } catch (error) {
        captureError(error);
        this.hasFailed = true;
      } finally {
        this.isLoadingMore = false;
      }
    },
  },
};
</script>

<template>
  <div>
    <ul v-if="phrases?.nodes.length > 0">
      <li v-for="phrase in phrases.nodes" :key="phrase.id">
        {{ phrase.key }}
      </li>
    </ul>
    <p v-else-if="$apollo.queries.phrases.loading">Loading…</p>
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
