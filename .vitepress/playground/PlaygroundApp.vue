<script setup lang="ts">
import workerUrl from 'virtual:linter-worker';
import { ref, useTemplateRef, watch } from 'vue';
import FindingList from './FindingList.vue';
import PlaygroundSettings from './PlaygroundSettings.vue';
import { usePlayground } from './use-playground.js';
import './editor.css';
import './playground.css';

const { state, report, isStale, linkProblem, editor, change, switchTo, save } = usePlayground(
  useTemplateRef('editorParent'),
  workerUrl,
);

const copyStatus = ref('');
watch(state, () => (copyStatus.value = ''));

async function copyLink() {
  if (!(await save())) return;
  try {
    await navigator.clipboard.writeText(location.href);
    copyStatus.value = 'Link copied.';
  } catch {
    copyStatus.value = 'The browser refused. Copy the link from the address bar.';
  }
}
</script>

<template>
  <div class="playground">
    <p v-if="linkProblem" class="problem" role="alert">{{ linkProblem }}</p>
    <PlaygroundSettings :state="state" @change="change" @language="switchTo">
      <span class="share">
        <span role="status">{{ copyStatus }}</span>
        <button type="button" class="action" @click="copyLink">Copy link</button>
      </span>
    </PlaygroundSettings>
    <div class="panes">
      <div ref="editorParent" class="editor" />
      <FindingList
        :report="report"
        :is-stale="isStale"
        @select="editor?.select($event)"
        @apply="editor?.apply($event)"
        @replace="editor?.apply({ from: 0, to: state.code.length, insert: $event })"
      />
    </div>
  </div>
</template>
