<script>
import { captureError } from '../graphql-client/error_tracker.js';
import phraseListQuery from './phrase_list.query.graphql';

const MAX_EXTRA_PAGES = 9;

export default {
  name: 'PhraseIndex',
  props: {
    fullPath: { type: String, required: true },
  },
  data() {
    return {
      phrases: null,
      extraPages: 0,
      lastCursor: null,
      hasFailed: false,
    };
  },
  apollo: {
    phrases: {
      query: phraseListQuery,
      variables() {
        return { fullPath: this.fullPath, status: null };
      },
      update: (data) => data.project?.phrases ?? null,
      // Runs after each page, and after any other change to the list.
      result() {
        const { hasNextPage, endCursor } = this.phrases?.pageInfo ?? {};
        if (!hasNextPage || endCursor === this.lastCursor) return;
        if (this.extraPages >= MAX_EXTRA_PAGES) return;

        this.extraPages += 1;
        this.lastCursor = endCursor;
        this.loadPage(endCursor);
      },
      error() {
        this.hasFailed = true;
      },
    },
  },
  methods: {
    async loadPage(after) {
      try {
        // With cached data, `result` runs before `queries.phrases` is set.
        await this.$nextTick();
        await this.$apollo.queries.phrases.fetchMore({
          variables: { after },
        });
      } catch (error) {
        captureError(error);
        this.hasFailed = true;
      }
    },
  },
};
</script>

<template>
  <div>
    <ul>
      <li v-for="{ id, key } in phrases?.nodes" :key="id">{{ key }}</li>
    </ul>
    <p v-if="hasFailed" role="alert">The phrases could not be loaded.</p>
    <p v-else-if="phrases?.pageInfo.hasNextPage">
      Only the newest {{ phrases.nodes.length }} are listed.
    </p>
  </div>
</template>
