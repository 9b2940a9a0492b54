<script setup lang="ts">
import { LANGUAGES, PRESETS, type Language, type Preset, type State } from './state.js';

defineProps<{ state: State }>();
const emit = defineEmits<{ change: [Partial<State>]; language: [Language] }>();

const control = (event: Event) => event.target as HTMLInputElement;
</script>

<template>
  <div class="settings">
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
      title="Leave this rule to the preset"
      @click="emit('change', { rules: state.rules.filter((other) => other !== rule) })"
    >
      Also on: {{ rule }} <span aria-hidden="true">×</span>
    </button>
    <slot />
  </div>
</template>
