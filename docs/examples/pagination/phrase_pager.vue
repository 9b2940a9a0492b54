<script>
import phrasePageQuery from './phrase_page.query.graphql';

const PAGE_SIZE = 20;

export default {
  name: 'PhrasePager',
  props: {
    fullPath: { type: String, required: true },
  },
  data() {
    return { phrases: null, page: { first: PAGE_SIZE }, hasFailed: false };
  },
  apollo: {
    phrases: {
      query: phrasePageQuery,
      variables() {
        return { fullPath: this.fullPath, ...this.page };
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
  watch: {
    fullPath() {
      this.phrases = null;
      this.page = { first: PAGE_SIZE };
    },
  },
  methods: {
    next() {
      this.page = {
        first: PAGE_SIZE,
        after: this.phrases.pageInfo.endCursor,
      };
    },
    previous() {
      this.page = {
        last: PAGE_SIZE,
        before: this.phrases.pageInfo.startCursor,
      };
    },
  },
};
</script>

<template>
  <p v-if="hasFailed" role="alert">The phrases could not be loaded.</p>
  <div
    v-else-if="phrases?.nodes.length > 0"
    :aria-busy="$apollo.queries.phrases.loading"
  >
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
  <p v-else-if="$apollo.queries.phrases.loading">Loading…</p>
  <p v-else>There are no phrases.</p>
</template>
