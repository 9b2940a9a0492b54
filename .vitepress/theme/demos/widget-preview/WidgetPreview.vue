<script setup lang="ts">
import { ref, useId, useTemplateRef, watch, type Component } from 'vue';
import type { Extension } from './host/types.js';
import PreviewRun, { type LogEntry } from './PreviewRun.vue';
import { STATES, type StateName } from './states.js';

const props = defineProps<{
  /** An extension object. Give this or `component`. */
  extension?: Extension;
  /** A component that renders `<mr-widget>`. */
  component?: Component;
  /** The states on offer. The preview starts in the first. */
  states: [StateName, ...StateName[]];
}>();

const id = useId();
const state = ref(props.states[0]);
const run = ref(0);
const log = ref<LogEntry[]>([]);
const logBox = useTemplateRef('logBox');

function restart(): void {
  log.value = [];
  run.value += 1;
}

watch(state, restart);
watch(
  () => log.value.length,
  () => logBox.value?.scrollTo({ top: logBox.value.scrollHeight }),
  { flush: 'post' },
);
</script>

<template>
  <div class="widget-preview" role="group" aria-label="Live preview">
    <div class="controls">
      <div v-if="states.length > 1" class="states" role="radiogroup" aria-label="State">
        <label v-for="name in states" :key="name">
          <input v-model="state" type="radio" :name="id" :value="name" />
          {{ STATES[name].label }}
        </label>
      </div>
      <span v-else class="title">Live preview</span>
      <button type="button" class="replay" @click="restart">Replay</button>
    </div>
    <PreviewRun
      :key="run"
      class="stage"
      :extension="extension"
      :component="component"
      :state="STATES[state]"
      @log="log.push($event)"
    />
    <!-- Not announced: the summary is, and several previews may be logging at once. -->
    <div ref="logBox" class="log" role="log" aria-live="off" aria-label="Activity" tabindex="0">
      <div v-for="({ kind, text }, index) in log" :key="index" :data-kind="kind">
        <span class="kind">{{ kind }}</span> <span>{{ text }}</span>
      </div>
    </div>
  </div>
</template>

<style scoped>
.widget-preview {
  margin: 16px 0;
  border: 1px solid var(--vp-c-divider);
  border-radius: 12px;
  background: var(--vp-c-bg-soft);
}

.controls {
  display: flex;
  align-items: flex-start;
  justify-content: space-between;
  gap: 12px;
  padding: 12px 12px 0;
  font-size: 13px;
  font-weight: 500;
}

.states {
  display: flex;
  flex-wrap: wrap;
  gap: 6px;
}

.title {
  padding: 3px 2px;
  color: var(--vp-c-text-2);
}

label,
.replay {
  position: relative;
  border: 1px solid var(--vp-c-divider);
  border-radius: 6px;
  padding: 2px 10px;
  background: var(--vp-c-bg);
  font: inherit;
}

label:hover,
.replay:hover {
  border-color: var(--vp-c-brand-1);
}

label:has(:checked) {
  border-color: var(--vp-c-brand-1);
  background: var(--vp-c-brand-1);
  color: var(--vp-c-bg);
}

@media (forced-colors: active) {
  label:has(:checked) {
    text-decoration: underline;
  }
}

/* The input covers its label, so that the focus ring is drawn around the whole choice. */
input {
  position: absolute;
  inset: 0;
  margin: 0;
  border-radius: inherit;
  width: 100%;
  height: 100%;
  appearance: none;
  cursor: pointer;
}

.stage {
  padding: 12px;
}

.stage :deep(dialog) {
  border: 1px solid var(--vp-c-divider);
  border-radius: 12px;
  padding: 8px 24px 24px;
  width: 360px;
  background: var(--vp-c-bg);
  color: var(--vp-c-text-1);
}

.stage :deep(dialog)::backdrop {
  background: rgb(0 0 0 / 50%);
}

.stage :deep(dialog button) {
  border: 1px solid var(--vp-c-divider);
  border-radius: 6px;
  padding: 2px 12px;
  font: inherit;
}

/* A fixed height, so that the page does not move under the reader as entries arrive. */
.log {
  border-top: 1px solid var(--vp-c-divider);
  padding: 8px 14px;
  height: calc(5 * 18px + 17px);
  overflow-y: auto;
  font: 12px / 18px var(--vp-font-family-mono);
  overflow-wrap: anywhere;
}

.log > div {
  display: flex;
}

.kind {
  flex: 0 0 9ch;
  color: var(--vp-c-text-2);
}

[data-kind='Error'] > span {
  color: var(--vp-c-red-1);
}
</style>
