<script>
import axios from '~/lib/utils/axios_utils';
import { __, n__, sprintf } from '~/locale';
import MrWidget from '~/vue_merge_request_widget/components/widget/widget.vue';
import { EXTENSION_ICONS } from '~/vue_merge_request_widget/constants';

const STATUSES = {
  MISSING: { text: __('Has no translation'), icon: EXTENSION_ICONS.warning },
  DRAFT: { text: __('Awaits review'), icon: EXTENSION_ICONS.notice },
};

export default {
  name: 'WidgetTranslations',
  components: { MrWidget },
  i18n: {
    loading: __('Counting untranslated phrases…'),
    error: __('Translations could not be loaded'),
  },
  props: {
    mr: { type: Object, required: true },
  },
  data: () => ({ counts: { missing: 0, draft: 0 }, phrases: [] }),
  computed: {
    summary() {
      if (this.counts.missing === 0)
        return { title: __('Every phrase has a translation') };

      const title = n__(
        '%{strong_start}%d phrase%{strong_end} has no translation',
        '%{strong_start}%d phrases%{strong_end} have no translation',
        this.counts.missing,
      );
      return { title };
    },
    statusIcon() {
      return this.counts.missing === 0
        ? EXTENSION_ICONS.success
        : EXTENSION_ICONS.warning;
    },
    actionButtons() {
      return [
        { text: __('Full report'), href: this.mr.translationsReportUrl },
      ];
    },
    rows() {
      return this.phrases.map(({ id, key, status, url }) => ({
        id,
        header: sprintf(__('Phrase %{key}'), { key }),
        text: STATUSES[status].text,
        icon: { name: STATUSES[status].icon },
        link: { text: __('Open'), href: url },
      }));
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
    :action-buttons="actionButtons"
    :is-collapsible="counts.missing + counts.draft > 0"
    :content="rows"
    :fetch-collapsed-data="fetchCounts"
    :fetch-expanded-data="fetchPhrases"
  />
</template>
