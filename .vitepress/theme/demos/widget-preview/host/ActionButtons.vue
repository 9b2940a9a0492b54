<script setup lang="ts">
import { safeHref } from './safe-href.js';
import type { Action } from './types.js';

defineProps<{ actions: Action[] }>();
defineEmits<{ act: [action: Action] }>();
</script>

<template>
  <div v-if="actions.length > 0" class="widget-actions">
    <template v-for="(action, index) in actions" :key="index">
      <a
        v-if="action.href"
        :href="safeHref(action.href)"
        :target="action.target"
        @click="$emit('act', action)"
        >{{ action.text }}</a
      >
      <button v-else type="button" @click="$emit('act', action)">{{ action.text }}</button>
    </template>
  </div>
</template>
