<script>
export default {
  name: 'TranslatorWidget',
  computed: {
    translator() {
      return this.$store.state.phrase.translator;
    },
  },
};
</script>

<template>
  <p>{{ translator ? translator.name : 'Nobody' }}</p>
</template>
