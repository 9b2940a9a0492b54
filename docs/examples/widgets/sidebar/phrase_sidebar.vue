<script>
import TranslatorWidget from './translator_widget.vue';

export default {
  name: 'PhraseSidebar',
  components: { TranslatorWidget },
  props: {
    phraseId: { type: String, required: true },
    candidates: { type: Array, required: true },
  },
  data: () => ({ announcement: '' }),
  methods: {
    announce(translator) {
      this.announcement = translator
        ? `Handed to ${translator.name}`
        : 'Translator removed';
    },
  },
};
</script>

<template>
  <aside>
    <translator-widget
      target-type="phrase"
      :target="phraseId"
      :candidates="candidates"
      @translator-updated="announce"
    />
    <p role="status">{{ announcement }}</p>
  </aside>
</template>
