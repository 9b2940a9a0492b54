<script setup lang="ts">
import { computed } from 'vue';
import {
  faultsOf,
  isFinished,
  markRows,
  nextClause,
  type Method,
  type Page,
} from './simulation.js';

const { method, pages } = defineProps<{ method: Method; pages: readonly Page[] }>();

const title = computed(() => (method === 'offset' ? 'Offset' : 'Keyset'));
const faults = computed(() => faultsOf(pages));
</script>

<template>
  <div class="reader" role="group" :aria-label="title">
    <p class="title">
      <strong>{{ title }}</strong>
      <span :class="faults.count > 0 ? 'faulty' : 'sound'">{{ faults.summary }}</span>
    </p>
    <div v-for="(rows, index) in markRows(pages)" :key="index" class="page">
      <span class="number">Page {{ index + 1 }}</span>
      <ul v-if="rows.length > 0" :aria-label="`Page ${index + 1}`">
        <li v-for="{ id, mark } in rows" :key="id" :class="mark">
          {{ mark === 'received' ? id : `${id} ${mark}` }}
        </li>
      </ul>
      <span v-else class="number">Empty</span>
    </div>
    <p v-if="isFinished(pages)" class="next">No more pages</p>
    <p v-else class="next">
      Next: <code>{{ nextClause(method, pages) }}</code>
    </p>
  </div>
</template>

<style scoped>
.reader {
  /* Both panels share their rows, so that each page lines up with its counterpart. */
  display: grid;
  grid-row: span calc(var(--page-count) + 2);
  grid-template-rows: subgrid;
  gap: 8px;
  padding: 12px;
  border: 1px solid var(--vp-c-divider);
  border-radius: 8px;
  background: var(--vp-c-bg);
}

.reader :is(p, ul, li) {
  margin: 0;
  line-height: 24px;
}

.title {
  display: flex;
  flex-wrap: wrap;
  column-gap: 8px;
  align-items: baseline;
  justify-content: space-between;
}

.title span {
  font-size: 13px;
}

.sound {
  color: var(--vp-c-green-1);
}

.faulty {
  color: var(--vp-c-red-1);
}

.page {
  display: grid;
  grid-template-columns: 52px 1fr;
  align-content: start;
  align-items: baseline;
}

.number,
.next {
  font-size: 13px;
  color: var(--vp-c-text-2);
}

/* With a class, since in the build the theme's `.vp-doc ul` comes later and would win. */
.reader ul {
  display: flex;
  flex-wrap: wrap;
  gap: 4px;
  padding: 0;
  list-style: none;
}

.reader li {
  min-width: 32px;
  padding: 0 6px;
  border: 1px solid var(--vp-c-divider);
  border-radius: 6px;
  background: var(--vp-c-bg-soft);
  font-size: 13px;
  font-weight: 500;
  text-align: center;
  white-space: nowrap;
}

.reader .repeated {
  border-color: currentcolor;
  color: var(--vp-c-yellow-1);
}

.reader .skipped {
  border: 1px dashed;
  background: none;
  color: var(--vp-c-red-1);
}

.reader .next {
  grid-row: -2;
  padding-top: 8px;
  border-top: 1px solid var(--vp-c-divider);
}

.next code {
  white-space: nowrap;
}

@media (max-width: 639px) {
  .reader {
    padding: 8px;
  }

  .title {
    flex-direction: column;
  }

  .page {
    grid-template-columns: 1fr;
  }

  .reader li {
    min-width: 26px;
    padding: 0 4px;
  }

  .next code {
    padding: 0;
    background: none;
  }
}
</style>
