<script setup>
import PhraseForm from './phrase_form.vue';
import PhraseList from './phrase_list.vue';
</script>

<template>
  <h1>Phrases</h1>
  <PhraseForm full-path="acme/storefront" />
  <PhraseList full-path="acme/storefront" />
</template>
