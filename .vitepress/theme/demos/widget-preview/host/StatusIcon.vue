<script setup lang="ts">
import { computed } from 'vue';
import { ICONS } from './icons.js';
import './tones.css';

const props = defineProps<{ name?: string; loading?: boolean }>();
const icon = computed(() => ICONS.get(props.name ?? ''));
</script>

<template>
  <svg v-if="loading" class="widget-icon widget-spinner" viewBox="0 0 16 16" aria-hidden="true">
    <path d="M8 1.5A6.5 6.5 0 1 0 14.5 8" fill="none" />
  </svg>
  <svg
    v-else-if="icon"
    class="widget-icon"
    viewBox="0 0 16 16"
    role="img"
    :aria-label="icon.label"
    :data-icon="name"
    :data-tone="icon.tone"
  >
    <path :d="icon.path" :fill="icon.filled ? 'currentcolor' : 'none'" />
  </svg>
  <span v-else class="widget-icon" />
</template>

<style>
.widget-icon {
  flex: none;
  width: 16px;
  height: 24px;
  stroke: currentcolor;
  stroke-width: 1.5;
  stroke-linecap: round;
  stroke-linejoin: round;
}

@media (prefers-reduced-motion: no-preference) {
  .widget-spinner {
    animation: widget-spin 1s linear infinite;
  }
}

@keyframes widget-spin {
  to {
    rotate: 1turn;
  }
}
</style>
