<script setup lang="ts">
import type { Extension, Store } from './types.js';
import { useExtension } from './use-extension.js';
import WidgetFrame from './WidgetFrame.vue';

const props = defineProps<{ extension: Extension; mr: Store }>();
const { self, view, toggle } = useExtension(props.extension, props.mr);
</script>

<template>
  <WidgetFrame
    v-bind="view"
    :name="extension.name"
    :label="extension.i18n?.label ?? extension.name"
    :telemetry="extension.telemetry ?? true"
    @toggle="toggle"
  />
  <component
    :is="extension.modalComponent"
    v-if="extension.modalComponent && self.modalData"
    :modal-id="`modal${extension.name}`"
    v-bind="self.modalData"
  />
</template>
