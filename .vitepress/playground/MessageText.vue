<script setup lang="ts">
import { messageParts } from './message.js';

defineProps<{ message: string }>();
</script>

<template>
  <p>
    <component
      :is="isCode ? 'code' : 'span'"
      v-for="({ text, isCode }, at) in messageParts(message)"
      :key="at"
      >{{ text }}</component
    >
  </p>
</template>
