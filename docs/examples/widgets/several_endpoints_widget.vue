<script>
import axios from '~/lib/utils/axios_utils';
import { __, n__, sprintf } from '~/locale';
import MrWidget from '~/vue_merge_request_widget/components/widget/widget.vue';
import { EXTENSION_ICONS } from '~/vue_merge_request_widget/constants';

const LOCALES = ['de', 'fr'];
const hasFallen = ({ before, after }) => after < before;

export default {
  name: 'WidgetTranslationCoverage',
  components: { MrWidget },
  i18n: {
    loading: __('Measuring coverage…'),
    error: __('Translation coverage could not be measured'),
  },
  props: {
    mr: { type: Object, required: true },
  },
  data: () => ({ byLocale: {} }),
  computed: {
    reports() {
      return LOCALES.map((locale) => this.byLocale[locale]).filter(Boolean);
    },
    summary() {
      const { length } = this.reports.filter(hasFallen);
      return {
        title: n__(
          'Coverage fell in %d language',
          'Coverage fell in %d languages',
          length,
        ),
      };
    },
    statusIcon() {
      return this.reports.some(hasFallen)
        ? EXTENSION_ICONS.warning
        : EXTENSION_ICONS.success;
    },
    rows() {
      return this.reports.map((report) => ({
        id: report.locale,
        header: sprintf(__('Language %{locale}'), report),
        text: sprintf(__('From %{before}% to %{after}%'), report),
      }));
    },
  },
  methods: {
    // One function for each endpoint.
    coverageRequests() {
      return LOCALES.map((locale) => () => this.fetchCoverage(locale));
    },
    async fetchCoverage(locale) {
      const response = await axios.get(
        `${this.mr.translationsPath}/coverage/${locale}`,
      );
      if (response.data)
        this.byLocale = { ...this.byLocale, [locale]: response.data };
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
    multi-polling
    :fetch-collapsed-data="coverageRequests"
  />
</template>
