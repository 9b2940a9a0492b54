<script>
import axios from '~/lib/utils/axios_utils';
import { __, n__, sprintf } from '~/locale';
import MrWidget from '~/vue_merge_request_widget/components/widget/widget.vue';
import { EXTENSION_ICONS } from '~/vue_merge_request_widget/constants';

const SEVERITY_ICONS = {
  high: EXTENSION_ICONS.severityHigh,
  low: EXTENSION_ICONS.severityLow,
};

export default {
  name: 'WidgetTranslationChecks',
  components: { MrWidget },
  i18n: {
    loading: __('Checking translations…'),
    error: __('The translations could not be checked'),
  },
  props: {
    mr: { type: Object, required: true },
  },
  data: () => ({ problems: [] }),
  computed: {
    summary() {
      const { length } = this.problems;
      return {
        title: n__(
          'Checks found %d problem',
          'Checks found %d problems',
          length,
        ),
      };
    },
    statusIcon() {
      return this.problems.length > 0
        ? EXTENSION_ICONS.failed
        : EXTENSION_ICONS.success;
    },
    rows() {
      return this.problems.map(({ id, key, message, severity }) => ({
        id,
        header: sprintf(__('Phrase %{key}'), { key }),
        text: sprintf(__('Problem: %{message}'), { message }),
        icon: {
          name: SEVERITY_ICONS[severity] ?? EXTENSION_ICONS.severityUnknown,
        },
      }));
    },
  },
  methods: {
    async fetchChecks() {
      const response = await axios.get(`${this.mr.translationsPath}/checks`);
      // A "not ready" response has no body.
      if (response.data) this.problems = response.data.problems;
      // The whole response: <mr-widget> reads its status and headers.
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
    :is-collapsible="problems.length > 0"
    :content="rows"
    :fetch-collapsed-data="fetchChecks"
  />
</template>
