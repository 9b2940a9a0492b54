<script>
import axios from '~/lib/utils/axios_utils';
import { __, n__, sprintf } from '~/locale';
import MrWidget from '~/vue_merge_request_widget/components/widget/widget.vue';
import { EXTENSION_ICONS } from '~/vue_merge_request_widget/constants';

const STATUS_ICONS = {
  MISSING: EXTENSION_ICONS.error,
  DRAFT: EXTENSION_ICONS.notice,
};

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
    statusIcon() {
      if (this.phrases.some(({ status }) => status === 'MISSING'))
        return EXTENSION_ICONS.failed;
      return this.phrases.length > 0
        ? EXTENSION_ICONS.warning
        : EXTENSION_ICONS.success;
    },
    rows() {
      return this.phrases.map(({ id, key, status }) => ({
        id,
        header: sprintf(__('Phrase %{key}'), { key }),
        text:
          status === 'DRAFT' ? __('Awaits review') : __('Has no translation'),
        icon: { name: STATUS_ICONS[status] ?? EXTENSION_ICONS.neutral },
      }));
    },
  },
  methods: {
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
    :is-collapsible="phrases.length > 0"
    :content="rows"
    :fetch-collapsed-data="fetchPhrases"
  />
</template>
