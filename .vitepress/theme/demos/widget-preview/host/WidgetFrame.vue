<script setup lang="ts">
import { onMounted, watch } from 'vue';
import ActionButtons from './ActionButtons.vue';
import { usePage } from './page.js';
import StatusIcon from './StatusIcon.vue';
import { StyledText } from './styled-text.js';
import { slugOf } from './telemetry.js';
import type { Action, Row, Summary } from './types.js';
import WidgetRow from './WidgetRow.vue';
import './widget.css';

const props = defineProps<{
  name: string;
  label?: string;
  telemetry: boolean;
  loading: boolean;
  summary: Summary | undefined;
  icon: string | undefined;
  actions: Action[];
  collapsible: boolean;
  expanded: boolean;
  loadingRows: boolean;
  rows: Row[];
}>();
const emit = defineEmits<{ toggle: [] }>();
const page = usePage();

function track(event: string): void {
  if (props.telemetry) page.track(`${slugOf(props.name)}_${event}`);
}

function toggle(): void {
  if (!props.expanded) {
    track('expand');
    track(`expand_${props.icon}`);
  }
  emit('toggle');
}

function act(action: Action): unknown {
  if (action.trackFullReportClicked) track('click_full_report');
  return action.onClick?.();
}

onMounted(() => track('view'));
if (page.expandOnLoad) watch(() => props.collapsible, toggle, { once: true });
</script>

<template>
  <div class="widget" role="group" :aria-label="label ?? name">
    <div class="widget-header">
      <StatusIcon :name="icon" :loading="loading" />
      <div class="widget-summary" role="status">
        <div><StyledText :text="summary?.title" /></div>
        <div v-if="summary?.subtitle" class="widget-subtext">
          <StyledText :text="summary.subtitle" />
        </div>
      </div>
      <ActionButtons :actions="actions" @act="act" />
      <button
        v-if="collapsible"
        type="button"
        class="widget-toggle"
        :aria-expanded="expanded"
        :aria-label="label ? `${label} details` : 'Details'"
        @click="toggle"
      >
        <svg viewBox="0 0 16 16" aria-hidden="true"><path d="m3 6 5 5 5-5" /></svg>
      </button>
    </div>
    <template v-if="expanded">
      <div v-if="loadingRows" class="widget-rows widget-waiting">
        <StatusIcon loading /> Loading...
      </div>
      <ul v-else-if="rows.length > 0" class="widget-rows">
        <WidgetRow v-for="(row, index) in rows" :key="row.id ?? index" :row="row" @act="act" />
      </ul>
    </template>
  </div>
</template>
