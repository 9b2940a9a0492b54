<script>
import axios from '~/lib/utils/axios_utils';
import { __, n__, sprintf } from '~/locale';
import MrWidget from '~/vue_merge_request_widget/components/widget/widget.vue';
import { EXTENSION_ICONS } from '~/vue_merge_request_widget/constants';

const phraseRow = ({ id, key, translator, url }) => ({
  id,
  header: sprintf(__('Phrase %{key}'), { key }),
  text: translator
    ? sprintf(__('With %{translator}'), { translator })
    : __('Has no translator'),
  link: { text: __('Open'), href: url },
});

export default {
  name: 'WidgetTranslations',
  components: { MrWidget },
  i18n: {
    loading: __('Counting phrases…'),
    error: __('Translations could not be loaded'),
  },
  props: {
    mr: { type: Object, required: true },
  },
  data: () => ({
    counts: { missing: 0, draft: 0, approved: 0 },
    phrases: [],
  }),
  computed: {
    summary() {
      const { missing, draft, approved } = this.counts;
      return {
        title: n__(
          '%d phrase is unfinished',
          '%d phrases are unfinished',
          missing + draft,
        ),
        subtitle: n__('%d is approved', '%d are approved', approved),
      };
    },
    statusIcon() {
      return this.counts.missing > 0
        ? EXTENSION_ICONS.warning
        : EXTENSION_ICONS.success;
    },
    rows() {
      const missing = this.phrases.filter(
        ({ status }) => status === 'MISSING',
      );
      const drafts = this.phrases.filter(({ status }) => status === 'DRAFT');

      return [
        {
          id: 'missing',
          header: [__('Missing'), __('Users see the source text')],
          text: n__('%d phrase', '%d phrases', missing.length),
          icon: { name: EXTENSION_ICONS.warning },
          badge: { text: __('Blocks the release'), variant: 'danger' },
          children: missing.map(phraseRow),
        },
        {
          id: 'drafts',
          header: __('Drafts'),
          text: n__('%d phrase', '%d phrases', drafts.length),
          icon: { name: EXTENSION_ICONS.notice },
          badge: { text: __('In review') },
          helpPopover: {
            options: { title: __('About drafts') },
            content: { text: __('A second translator must approve them.') },
          },
          children: drafts.map(phraseRow),
        },
      ];
    },
  },
  methods: {
    async fetchCounts() {
      const response = await axios.get(`${this.mr.translationsPath}/summary`);
      if (response.data) this.counts = response.data;
      return response;
    },
    async fetchPhrases() {
      const response = await axios.get(`${this.mr.translationsPath}/phrases`);
      if (response.data) this.phrases = response.data;
      return response;
    },
  },
};
</script>

<template>
  <mr-widget
    :widget-name="$options.name"
    :loading-text="$options.i18n.loading"
    :error-text="$options.i18n.error"
    :summary="summary"
    :status-icon-name="statusIcon"
    is-collapsible
    :content="rows"
    :fetch-collapsed-data="fetchCounts"
    :fetch-expanded-data="fetchPhrases"
  />
</template>
