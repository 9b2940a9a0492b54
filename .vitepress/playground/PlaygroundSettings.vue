<script setup lang="ts">
import { ref } from 'vue';
import ruleGroups from '../rules-sidebar.json';
import { LANGUAGES, PRESETS, type Language, type Preset, type State } from './state.js';

defineProps<{ state: State }>();
const emit = defineEmits<{ change: [Partial<State>]; language: [Language] }>();

const RULES = new Set(ruleGroups.flatMap(({ items }) => items.map(({ text }) => text)));

/** On a phone the lesser settings are folded away, so that the findings are in view. */
const isUnfolded = ref(false);

const control = (event: Event) => event.target as HTMLInputElement;
</script>

<template>
  <div class="settings" :class="{ folded: !isUnfolded }">
    <div class="field">
      <label for="playground-language">Language</label>
      <select
        id="playground-language"
        :value="state.language"
        @change="emit('language', control($event).value as Language)"
      >
        <option v-for="({ label }, name) in LANGUAGES" :key="name" :value="name">
          {{ label }}
        </option>
      </select>
    </div>
    <div class="field">
      <label for="playground-preset">Preset</label>
      <select
        id="playground-preset"
        :value="state.preset"
        @change="emit('change', { preset: control($event).value as Preset })"
      >
        <option v-for="preset in PRESETS" :key="preset">{{ preset }}</option>
      </select>
    </div>
    <button
      type="button"
      class="action unfold"
      :aria-expanded="isUnfolded"
      @click="isUnfolded = !isUnfolded"
    >
      More
    </button>
    <div class="field file">
      <label for="playground-file">File name</label>
      <input
        id="playground-file"
        :value="state.file"
        autocapitalize="off"
        autocomplete="off"
        spellcheck="false"
        @input="emit('change', { file: control($event).value })"
      />
    </div>
    <div class="field errors">
      <label for="playground-errors">Error fields</label>
      <input
        id="playground-errors"
        :value="state.errorFields"
        placeholder="userErrors, or []"
        autocapitalize="off"
        autocomplete="off"
        spellcheck="false"
        @input="emit('change', { errorFields: control($event).value })"
      />
    </div>
    <label class="toggle">
      <input
        type="checkbox"
        :checked="state.inExamples"
        @change="emit('change', { inExamples: control($event).checked })"
      />
      Use the guides' schema and files
    </label>
    <button
      v-for="rule in state.rules"
      :key="rule"
      type="button"
      class="action"
      :title="RULES.has(rule) ? 'Leave this rule to the preset' : 'Remove it from the link'"
      @click="emit('change', { rules: state.rules.filter((other) => other !== rule) })"
    >
      {{ RULES.has(rule) ? 'Also on' : 'No such rule' }}: {{ rule }}
      <span aria-hidden="true">×</span>
    </button>
    <slot />
  </div>
</template>
