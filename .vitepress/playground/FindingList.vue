<script setup lang="ts">
import { withBase } from 'vitepress';
import { computed, ref, useTemplateRef, watch } from 'vue';
import type { Edit, Finding } from './findings.js';
import type { Report } from './linter.js';
import { messageParts } from './message.js';
import MessageText from './MessageText.vue';
import { LANGUAGES, type Language } from './state.js';

const MAX_LISTED = 200;
const SLOW_AFTER_MS = 5000;

const props = defineProps<{ report?: Report; isStale: boolean; likelyLanguage?: Language }>();
const emit = defineEmits<{
  select: [Finding];
  apply: [Edit];
  replace: [string];
  language: [Language];
}>();
const panel = useTemplateRef('panel');

const isSlow = ref(false);
watch(
  () => props.report,
  (report, _, onCleanup) => {
    isSlow.value = false;
    const timer = report ? undefined : setTimeout(() => (isSlow.value = true), SLOW_AFTER_MS);
    onCleanup(() => clearTimeout(timer));
  },
  { immediate: true },
);

const summary = computed(() => {
  if (!props.report) return isSlow.value ? 'Still waiting for the linter…' : 'Linting…';
  if (props.report.failure) return 'Not linted';
  const { length } = props.report.findings;
  const count = `${length || 'No'} ${length === 1 ? 'finding' : 'findings'}`;
  return length > MAX_LISTED ? `${count}, the first ${MAX_LISTED} listed` : count;
});

// The button that was pressed is about to go, and would take the keyboard's place with it.
const keepFocus = () => panel.value?.focus({ preventScroll: true });
</script>

<template>
  <section ref="panel" class="findings" aria-label="Findings" tabindex="0" :aria-busy="isStale">
    <header>
      <span role="status">{{ summary }}</span>
      <button
        v-if="report?.fixed !== undefined"
        type="button"
        class="action"
        :disabled="isStale"
        @click="(keepFocus(), emit('replace', report.fixed))"
      >
        Fix all
      </button>
    </header>
    <p v-if="report?.failure" class="problem" role="alert">{{ report.failure }}</p>
    <MessageText v-for="reason in report?.reasons" :key="reason" class="note" :message="reason" />
    <p v-if="likelyLanguage" class="note">
      This looks like another language.
      <button type="button" class="action" @click="(keepFocus(), emit('language', likelyLanguage))">
        Lint it as {{ LANGUAGES[likelyLanguage].label }}
      </button>
    </p>
    <ol v-if="report?.findings.length">
      <li
        v-for="(finding, index) in report.findings.slice(0, MAX_LISTED)"
        :key="index"
        :class="finding.severity"
      >
        <div class="source">
          <button
            type="button"
            class="position"
            title="Select it in the editor"
            :disabled="isStale"
            @click="emit('select', finding)"
          >
            {{ finding.severity }} at {{ finding.line }}:{{ finding.column }}
          </button>
          <a v-if="finding.rule" :href="withBase(`/rules/${finding.rule}.html`)">{{
            finding.rule
          }}</a>
        </div>
        <MessageText :message="finding.message" />
        <button
          v-for="{ title, edit } in finding.actions"
          :key="title"
          type="button"
          class="action"
          :disabled="isStale"
          @click="(keepFocus(), emit('apply', edit))"
        >
          {{
            messageParts(title)
              .map(({ text }) => text)
              .join('')
          }}
        </button>
      </li>
    </ol>
  </section>
</template>
