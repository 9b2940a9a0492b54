<script>
import axios from '~/lib/utils/axios_utils';
import { __, n__ } from '~/locale';
import MrWidget from '~/vue_merge_request_widget/components/widget/widget.vue';

export default {
  name: 'WidgetTranslations',
  components: { MrWidget },
  i18n: { error: __('Translations could not be loaded') },
  props: {
    mr: { type: Object, required: true },
  },
  data: () => ({ missing: 0 }),
  computed: {
    summary() {
      return {
        title: n__(
          '%d phrase is missing',
          '%d phrases are missing',
          this.missing,
        ),
      };
    },
  },
  methods: {
    async fetchCounts() {
      const { data } = await axios.get(`${this.mr.translationsPath}/summary`);
      this.missing = data.missing;
      return data;
    },
  },
};
</script>

<template>
  <mr-widget
    :widget-name="$options.name"
    :error-text="$options.i18n.error"
    :summary="summary"
    :is-collapsible="false"
    :fetch-collapsed-data="fetchCounts"
  />
</template>
