<script setup lang="ts">
import ActionButtons from './ActionButtons.vue';
import { safeHref } from './safe-href.js';
import StatusIcon from './StatusIcon.vue';
import { StyledText } from './styled-text.js';
import type { Action, Row } from './types.js';

defineProps<{ row: Row; nested?: boolean }>();
defineEmits<{ act: [action: Action] }>();
</script>

<template>
  <li class="widget-row">
    <div v-if="row.header" class="widget-row-header">
      <div v-for="(line, index) in [row.header].flat()" :key="index">
        <StyledText :text="line" />
      </div>
    </div>
    <div class="widget-row-main">
      <StatusIcon v-if="row.icon" :name="row.icon.name" />
      <div class="widget-row-body">
        <div class="widget-row-line">
          <span class="widget-row-text"><StyledText :text="row.text" /></span>
          <a v-if="row.link" :href="safeHref(row.link.href)">{{ row.link.text }}</a>
          <button v-if="row.modal" type="button" class="widget-link" @click="row.modal.onClick">
            {{ row.modal.text }}
          </button>
          <span v-if="row.supportingText"><StyledText :text="row.supportingText" /></span>
          <span v-if="row.badge" class="widget-badge" :data-tone="row.badge.variant ?? 'info'">
            {{ row.badge.text }}
          </span>
        </div>
        <div v-if="row.subtext" class="widget-subtext"><StyledText :text="row.subtext" /></div>
        <details v-if="row.helpPopover" class="widget-help">
          <summary>{{ row.helpPopover.options.title }}</summary>
          {{ row.helpPopover.content?.text }}
          <a
            v-if="row.helpPopover.content?.learnMorePath"
            :href="safeHref(row.helpPopover.content.learnMorePath)"
            >Learn more</a
          >
        </details>
      </div>
      <ActionButtons :actions="row.actions ?? []" @act="$emit('act', $event)" />
    </div>
    <ul v-if="row.children?.length && !nested" class="widget-children">
      <WidgetRow
        v-for="(child, index) in row.children"
        :key="child.id ?? index"
        :row="child"
        nested
        @act="$emit('act', $event)"
      />
    </ul>
  </li>
</template>
