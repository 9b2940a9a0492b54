<script setup lang="ts">
import { computed, nextTick, ref, shallowRef, useTemplateRef } from 'vue';
import ReaderPanel from './ReaderPanel.vue';
import {
  deleteRow,
  faultsOf,
  fetchNextPage,
  insertRow,
  isFinished,
  MAX_ROW_COUNT,
  METHODS,
  start,
  type Row,
} from './simulation.js';

const OPENING = 'Both clients have fetched page 1. Change the table, then fetch the next page.';

const simulation = shallowRef(start());
const status = ref(OPENING);
const tableList = useTemplateRef<HTMLElement>('tableList');
const insertButton = useTemplateRef<HTMLElement>('insertButton');

const isFull = computed(() => simulation.value.table.length >= MAX_ROW_COUNT);
const pageCount = computed(() =>
  Math.max(...METHODS.map((method) => simulation.value.pages[method].length)),
);
const isOver = computed(() => Object.values(simulation.value.pages).every(isFinished));

function next(): void {
  simulation.value = fetchNextPage(simulation.value);
  const { offset, keyset } = simulation.value.pages;
  const progress = isOver.value ? 'No more pages.' : `Page ${pageCount.value}.`;
  status.value = `${progress} Offset: ${faultsOf(offset).summary}. Keyset: ${faultsOf(keyset).summary}.`;
}

function insert(): void {
  const wasFull = isFull.value;
  simulation.value = insertRow(simulation.value);
  status.value = wasFull
    ? 'The table is full. Delete a row first.'
    : `Inserted row ${simulation.value.lastId} at the top of the table.`;
}

async function remove(id: Row, position: number): Promise<void> {
  simulation.value = deleteRow(simulation.value, id);
  status.value = `Deleted row ${id}.`;
  // The focused button is gone, so a keyboard user would otherwise lose their place.
  await nextTick();
  const buttons = [...(tableList.value?.querySelectorAll('button') ?? [])];
  (buttons[position] ?? buttons.at(-1) ?? insertButton.value)?.focus();
}

function reset(): void {
  simulation.value = start();
  status.value = OPENING;
}
</script>

<template>
  <section class="pagination-demo" aria-label="Offset and keyset pagination, side by side">
    <!-- aria-disabled, because a disabled button drops the keyboard's focus. -->
    <div class="controls">
      <button type="button" class="primary" :aria-disabled="isOver" @click="next">Next page</button>
      <button ref="insertButton" type="button" :aria-disabled="isFull" @click="insert">
        Insert a row
      </button>
      <button type="button" @click="reset">Reset</button>
    </div>

    <p class="caption"><strong>The table</strong>, newest first. Press a row to delete it.</p>
    <ul ref="tableList" class="rows" aria-label="Rows in the table">
      <li v-for="(id, position) in simulation.table" :key="id">
        <button type="button" :aria-label="`Delete row ${id}`" @click="remove(id, position)">
          {{ id }}<span aria-hidden="true">×</span>
        </button>
      </li>
    </ul>

    <p class="status" role="status">{{ status }}</p>

    <div class="readers" :style="{ '--page-count': pageCount }">
      <ReaderPanel
        v-for="method in METHODS"
        :key="method"
        :method="method"
        :pages="simulation.pages[method]"
      />
    </div>
  </section>
</template>

<style scoped>
.pagination-demo {
  margin: 20px 0;
  padding: 16px;
  border-radius: 8px;
  background: var(--vp-c-bg-soft);
  font-size: 14px;
}

button {
  min-height: 36px;
  border: 1px solid var(--vp-c-border);
  border-radius: 6px;
  background: var(--vp-c-bg);
  font-size: inherit;
  font-weight: 500;
}

button:hover {
  border-color: var(--vp-c-brand-1);
}

.controls {
  display: flex;
  flex-wrap: wrap;
  gap: 8px;
}

.controls button {
  padding: 0 12px;
}

.controls .primary {
  border-color: transparent;
  background: var(--vp-c-brand-1);
  color: var(--vp-c-bg);
}

.controls [aria-disabled='true'] {
  border-color: var(--vp-c-divider);
  background: none;
  color: var(--vp-c-text-2);
  cursor: not-allowed;
}

.caption {
  margin: 16px 0 6px;
  color: var(--vp-c-text-2);
}

.caption strong {
  color: var(--vp-c-text-1);
}

.rows {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(42px, 1fr));
  gap: 6px;
  margin: 0;
  padding: 0;
  list-style: none;
}

.rows > li {
  margin: 0;
}

.rows button {
  width: 100%;
  font-variant-numeric: tabular-nums;
}

.rows span {
  margin-left: 4px;
  color: var(--vp-c-text-2);
}

.rows button:hover {
  border-color: var(--vp-c-red-1);
}

.status {
  margin: 12px 0;
  line-height: 20px;
}

.readers {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  gap: 12px;
}

@media (max-width: 639px) {
  .pagination-demo {
    margin-inline: -24px;
    border-radius: 0;
  }

  .status {
    min-height: 40px;
  }

  .readers {
    gap: 8px;
  }
}
</style>
