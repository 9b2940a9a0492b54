<script>
import axios from '~/lib/utils/axios_utils';
import { __, n__ } from '~/locale';
import MrWidget from '~/vue_merge_request_widget/components/widget/widget.vue';
import { EXTENSION_ICONS } from '~/vue_merge_request_widget/constants';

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
  data: () => ({ isConfigured: true, missing: 0 }),
  computed: {
    summary() {
      const title = this.isConfigured
        ? n__('%d phrase is missing', '%d phrases are missing', this.missing)
        : __('This project has no translations');
      return { title };
    },
    statusIcon() {
      return this.missing > 0
        ? EXTENSION_ICONS.warning
        : EXTENSION_ICONS.neutral;
    },
  },
  methods: {
    async fetchCounts() {
      try {
        const response = await axios.get(
          `${this.mr.translationsPath}/summary`,
        );
        if (response.data) this.missing = response.data.missing;
        return response;
      } catch (error) {
        if (error.response?.status !== 404) throw error;
        this.isConfigured = false;
        return error.response;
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
    :status-icon-name="statusIcon"
    :is-collapsible="false"
    :fetch-collapsed-data="fetchCounts"
  />
</template>
