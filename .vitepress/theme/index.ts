import type { Theme } from 'vitepress';
import DefaultTheme from 'vitepress/theme';
import { h } from 'vue';
import NotFound from './components/NotFound.vue';
import { useLinkedTabs } from './linked-tabs.js';
import './styles/colors.css';
import './styles/diagrams.css';
import './styles/examples.css';
import './styles/guides.css';
import './styles/nav.css';
import './styles/pages.css';
import './styles/search.css';

export default {
  extends: DefaultTheme,
  Layout: () => h(DefaultTheme.Layout, null, { 'not-found': () => h(NotFound) }),
  setup: useLinkedTabs,
} satisfies Theme;
