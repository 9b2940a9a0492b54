<script>
import axios from '~/lib/utils/axios_utils';
import { __, n__, sprintf } from '~/locale';
import MrWidget from '~/vue_merge_request_widget/components/widget/widget.vue';
import { EXTENSION_ICONS } from '~/vue_merge_request_widget/constants';
import toast from '~/vue_shared/plugins/global_toast';

export default {
  name: 'WidgetTranslations',
  components: { MrWidget },
  i18n: {
    loading: __('Loading phrases…'),
    error: __('Translations could not be loaded'),
  },
  props: {
    mr: { type: Object, required: true },
  },
  data: () => ({ phrases: [] }),
  computed: {
    summary() {
      const { length } = this.phrases;
      return {
        title: n__(
          '%d phrase is unfinished',
          '%d phrases are unfinished',
          length,
        ),
      };
    },
    statusIcon: () => EXTENSION_ICONS.notice,
    actionButtons() {
      return [
        {
          text: __('Full report'),
          href: this.mr.translationsReportUrl,
          target: '_blank',
          trackFullReportClicked: true,
        },
      ];
    },
    rows() {
      return this.phrases.map(({ id, key, translator, url }) => ({
        id,
        header: sprintf(__('Phrase %{key}'), { key }),
        text: translator
          ? sprintf(__('With %{translator}'), { translator })
          : __('Has no translator'),
        actions: translator
          ? [{ text: __('Send a reminder'), onClick: () => this.remind(id) }]
          : [{ text: __('Translate'), href: url }],
      }));
    },
  },
  methods: {
    async fetchPhrases() {
      const response = await axios.get(`${this.mr.translationsPath}/phrases`);
      if (response.data) this.phrases = response.data;
      return response;
    },
    async remind(id) {
      try {
        await axios.post(
          `${this.mr.translationsPath}/phrases/${id}/reminders`,
        );
        toast(__('The reminder was sent'));
      } catch {
        toast(__('The reminder could not be sent'));
      }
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
    :action-buttons="actionButtons"
    :status-icon-name="statusIcon"
    :is-collapsible="phrases.length > 0"
    :content="rows"
    :fetch-collapsed-data="fetchPhrases"
  />
</template>
