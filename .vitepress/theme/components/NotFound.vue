<script setup lang="ts">
import { useData, useRoute, withBase } from 'vitepress';
import { computed } from 'vue';
import { similarPages } from '../similar-pages.js';

const { site, theme } = useData();
const route = useRoute();

const path = computed(() => route.path.slice(site.value.base.length - 1));
const similar = computed(() => similarPages(path.value, theme.value.sidebar));
const hrefOf = (link: string) => withBase(link.replace(/(?<!\/|\.html)$/, '.html'));

// The default theme gives no other way to open its search.
const search = () => document.querySelector<HTMLElement>('#local-search button')?.click();
</script>

<template>
  <main class="not-found vp-doc">
    <h1>Page not found</h1>
    <p>
      There is no page at <code>{{ path }}</code>.
    </p>
    <template v-if="similar.length > 0">
      <h2>Pages with a similar address</h2>
      <ul>
        <li v-for="{ text, link, section } in similar" :key="link">
          {{ section }}: <a :href="hrefOf(link)">{{ text }}</a>
        </li>
      </ul>
    </template>
    <p>
      <button type="button" class="button primary" @click="search">Search the site</button>
      <a class="button" :href="withBase('/rules/')">All rules</a>
      <a class="button" :href="withBase('/')">Home</a>
    </p>
  </main>
</template>
