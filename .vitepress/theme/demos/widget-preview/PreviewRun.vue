<script setup lang="ts">
import { onErrorCaptured, onUnmounted, provide, type Component } from 'vue';
import { startServer, type Exchange } from './fake-server.js';
import ExtensionHost from './host/ExtensionHost.vue';
import { pageKey } from './host/page.js';
import { pollIntervalOf } from './host/polling.js';
import type { Extension } from './host/types.js';
import type { State } from './states.js';

export interface LogEntry {
  readonly kind: 'Request' | 'Event' | 'Error' | 'Link';
  readonly text: string;
}

const props = defineProps<{ extension?: Extension; component?: Component; state: State }>();
const emit = defineEmits<{ log: [entry: LogEntry] }>();
const { store, stop } = startServer(props.state, logExchange);

function logExchange({ method, path, response }: Exchange): void {
  const interval = pollIntervalOf(response);
  const header = interval ? `, Poll-Interval: ${interval}` : '';
  emit('log', { kind: 'Request', text: `${method} ${path}: ${response.status}${header}` });
}

function reportError(error: unknown): void {
  emit('log', { kind: 'Error', text: error instanceof Error ? error.message : String(error) });
}

/** The examples link to a GitLab that does not exist. */
function stayOnPage(event: MouseEvent): void {
  const link = (event.target as Element).closest('a');
  if (!link) return;
  event.preventDefault();
  emit('log', { kind: 'Link', text: link.href });
}

provide(pageKey, {
  track: (event) => emit('log', { kind: 'Event', text: event }),
  reportError,
  expandOnLoad: props.state.expandOnLoad,
});

onErrorCaptured((error) => {
  reportError(error);
  return false;
});

onUnmounted(stop);
</script>

<template>
  <div @click="stayOnPage" @auxclick="stayOnPage">
    <ExtensionHost v-if="extension" :extension="extension" :mr="store" />
    <component :is="component" v-else :mr="store" />
  </div>
</template>
