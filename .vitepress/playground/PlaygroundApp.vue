<script setup lang="ts">
import workerUrl from 'virtual:linter-worker';
import { ref, useTemplateRef, watch } from 'vue';
import FindingList from './FindingList.vue';
import PlaygroundSettings from './PlaygroundSettings.vue';
import { usePlayground } from './use-playground.js';
import './editor.css';
import './playground.css';

const { state, report, isStale, linkProblem, likelyLanguage, editor, change, switchTo, save } =
  usePlayground(useTemplateRef('editorParent'), workerUrl);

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

// After a fix button, the focus is in the list of findings.
function undoOrRedo(event: KeyboardEvent) {
  const key = event.ctrlKey || event.metaKey ? event.key.toLowerCase() : '';
  if (key !== 'z' && key !== 'y') return;
  event.preventDefault();
  if (key === 'y' || event.shiftKey) editor.value?.redo();
  else editor.value?.undo();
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
        :likely-language="likelyLanguage"
        @keydown="undoOrRedo"
        @language="switchTo"
        @select="editor?.select($event)"
        @apply="editor?.apply($event)"
        @replace="editor?.apply({ from: 0, to: state.code.length, insert: $event })"
      />
    </div>
  </div>
</template>
