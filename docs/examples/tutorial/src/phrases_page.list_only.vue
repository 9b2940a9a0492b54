<script setup>
import PhraseList from './phrase_list.vue';
</script>

<template>
  <h1>Phrases</h1>
  <PhraseList full-path="acme/storefront" />
</template>
